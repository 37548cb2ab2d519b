"""Text in no program's format is typed, or else cells: a table, or pasted code or maths. Each of
the two readers accounts for all of it or refuses. This takes the reading that leaves no doubt, and
offers the other if it is likely too."""

import re
from collections import Counter
from dataclasses import replace

from spartite.errors import InputError
from spartite.formats.code.latex import read_latex, without_markup
from spartite.formats.code.printouts import read_printout
from spartite.formats.code.script import read_script
from spartite.formats.declared import Declared
from spartite.formats.draft import Draft, LineError, attempt
from spartite.formats.own import read_own
from spartite.formats.reading import Options, listing
from spartite.formats.tables.rows import text_rows
from spartite.formats.tables.table import read_table
from spartite.formats.text.grammar import TextReader, looks_typed, read_typed
from spartite.formats.text.named import read_named
from spartite.formats.text.tokens import CLEAR_JOINER, DASH, LABEL
from spartite.formats.words import AGE_BAND, is_short

# Without one of these, a text is no more than a table.
_SIGN = re.compile(
    rf"(?m){DASH}|[−─→←↔⟶⟷⇒⇔↦:=;|(\[{{\\，－：～]|{LABEL}"
    r"|^\w+(?: \w+, ?\w+ |,\w+ \w+,)\w"  # a b, b c
    r"|^(?:\w\w,? ){2}\w\w"  # ab, bc, ca
)
# A cell that holds one of these may be a piece of typed text.
_ODD = re.compile(
    rf"{CLEAR_JOINER.pattern}|.{DASH}|\w[<>]\w"  # A joiner.
    rf"|{LABEL}|^loop$"  # A keyword.
    r"|[{}=;,|…，：－]|:(?!//)|\.\."  # Punctuation, but not that of a web address.
    r"|^[^(\[]*[)\]]|[(\[][^)\]]*$"  # Half a bracket.
    r"|^[(\[\\–—~]|^-(?!\d)|^[*?+]$"  # A mark where a name would start.
    r"|^\w\d*(?: \w\d*)+$"  # Several short names: a b c
)
_TYPED_CELLS = re.compile(rf"\w ?{DASH} ?\w|:|\w \w+, ?\w+ \w")  # a-b, a: 3 or a b, b c
_ROW_OF_ENTRIES = re.compile(r"(?m)[,;\t ]\d[,;\t ]+\d[,;\t ].*$")
_DASH_FOR_ZERO = re.compile(r"(?m)^[ \t]*-\s|\s-[ \t]+-|\s-[ \t]*$|\d[ \t]+\d")
_SHORT_CHAIN = r"[^\W\d]\d*(?:[-–—][^\W\d]\d*)+$"  # a-b and u1-u2
_HYPHEN = r"(?:(?<! )-|(?<=\d)–(?=\d))"  # Saint-Denis and 5–9
_HYPHENATED = re.compile(rf"(?!{_SHORT_CHAIN})\w[\w .']*+(?:{_HYPHEN}\w[\w .']*+)*")


class _MisfitError(LineError):
    """The matrix was read, but its sizes or names do not fit it. It is a matrix all the same."""


def read_free_text(text: str, options: Options) -> Draft:
    limit, chosen = options.max_classes, options.format
    may_be_named = chosen in (None, "text") and len(text) < 100_000
    if draft := read_own(text, limit) or (may_be_named and read_named(without_markup(text), limit)):
        return draft
    if chosen is not None:
        return _read_typed(text, options) if chosen == "text" else _read_cells(text, options)
    if not looks_typed(text):
        return _cells_first(text, options)
    try:
        return _read_typed(text, options)
    except InputError:
        cells = attempt(_read_cells, text, options)
        if isinstance(cells, Draft) and (
            cells.is_certain or (cells.is_matrix and _DASH_FOR_ZERO.search(text))
        ):
            return cells
        raise


def _cells_first(text: str, options: Options) -> Draft:
    cells = attempt(_read_cells, text, options)
    odd = [name for name in cells.names if _ODD.search(name)] if isinstance(cells, Draft) else []
    if isinstance(cells, Draft) and (cells.is_certain or not (odd or cells.count("unused"))):
        return cells
    is_too_large = isinstance(cells, LineError) and cells.is_past_limit
    # As cells, edges such as a-b are each counted as a class.
    is_too_large &= not _TYPED_CELLS.search(text, 0, 2000)
    if isinstance(cells, InputError) and (is_too_large or isinstance(cells, _MisfitError)):
        raise cells
    typed = attempt(_read_typed, text, options) if _SIGN.search(text[:100_000]) else None
    if isinstance(typed, Draft):
        return _with_rival(typed, cells, odd) if isinstance(cells, Draft) else typed
    if isinstance(cells, InputError):
        raise typed if typed and _is_more_telling(typed, cells, text) else cells
    if odd and typed and not (cells.is_matrix or _are_real(cells, odd)):
        raise typed
    if odd:
        cells.note(f"Read as one name: {listing(odd)}.")
    return cells


def _read_typed(text: str, options: Options) -> Draft:
    return read_typed(without_markup(text), options.max_classes)


def _read_cells(text: str, options: Options) -> Draft:
    declared = Declared(options.max_classes)
    drafts = (read(text, options, declared) for read in (read_latex, read_printout, read_script))
    rows = text_rows(text, TextReader(text, declared).take_declaration)
    draft = next(filter(None, drafts), None) or read_table(rows, options)
    try:
        return declared.applied(draft)
    except LineError as error:
        raise _MisfitError(error.line, error.cause) if draft.is_certain else error from None


def _is_more_telling(typed: InputError, cells: InputError, text: str) -> bool:
    """The refusal that comes later is by the reader that the text was more likely meant for."""
    head = text[:2000].strip()
    if 2 * len(_ROW_OF_ENTRIES.findall(head)) > head.count("\n") + 1:
        return False
    has_words = bool(re.match(r"[^\n\[{(]*[^\W\d]{2}", head)) and "\\" not in head
    return getattr(typed, "line", 0) + has_words > getattr(cells, "line", 0)


def _are_real(cells: Draft, odd: list[str]) -> bool:
    """Cells with punctuation are names if they recur, or are hyphenated among plain words."""
    uses = Counter(cells.names[i] for i in cells.ends[:100_000])
    recurs = any(uses[x] + (i in cells.sizes) > 1 for i, x in enumerate(cells.names) if x in odd)
    if all(map(_HYPHENATED.fullmatch, odd)):
        has_words = not all(map(is_short, set(cells.names).difference(odd)))
        are_bands = all(map(AGE_BAND.fullmatch, odd))
        return (recurs or has_words or are_bands) and not cells.count("alone")
    return recurs and all(re.search(r"\w\w", x) and not CLEAR_JOINER.search(x) for x in odd)


def _with_rival(typed: Draft, cells: Draft, odd: list[str]) -> Draft:
    """`0-4,5-9` is two edges, or one between two hyphenated names."""
    if not odd or not all(map(_HYPHENATED.fullmatch, odd)) or cells.count("alone"):
        return typed
    has_all_sizes = len(typed.sizes) == len(typed.names) and len(cells.sizes) < len(cells.names)
    if _are_real(cells, odd) and not has_all_sizes:
        return replace(cells, other=replace(typed, form="edges that hyphens join"))
    is_table = cells.form == "an edge list" and not cells.notices
    other = replace(cells, form="a table of two columns") if is_table else None
    return replace(typed, other=typed.other or other)
