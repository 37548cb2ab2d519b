"""Text in no program's format is typed, pasted code or a table. Each reader accounts for all of it
or refuses; this chooses among those that fit, and offers the runner-up."""

import re
from collections import Counter
from dataclasses import replace

from spartite.formats.code.latex import read_latex, without_markup
from spartite.formats.code.printouts import read_printout
from spartite.formats.code.script import read_script
from spartite.formats.declared import Declared
from spartite.formats.draft import Draft, LineError, attempt
from spartite.formats.reading import Options, listing
from spartite.formats.tables.own_csv import read_own_csv
from spartite.formats.tables.rows import text_rows
from spartite.formats.tables.table import read_table
from spartite.formats.text.grammar import TextReader, looks_typed, read_typed
from spartite.formats.text.named import read_named
from spartite.formats.text.tokens import CLEAR_JOINER, LABEL
from spartite.formats.words import is_short

# Without one of these, a text is no more than a table.
_SIGN = re.compile(rf"(?m)[-–—~∼→←↔⟶⟷⇒⇔:=;|(\[{{\\，－：～]|{LABEL}")
# A cell that holds one of these may be a piece of typed text.
_ODD = re.compile(
    rf"{CLEAR_JOINER.pattern}|{LABEL}|.[-–—~∼－]|[{{}}=;|…，：]|:(?!//)|\.\.|\w[<>]\w"
    r"|^[^(\[]*[)\]]|[(\[][^)\]]*$|^[(\[\\–—~]|^-(?!\d)|^loop$|^\w\d*(?: \w\d*)+$"
)
_OWN_TEXT = re.compile(r"#\s*spartite text \d")
_HYPHENATED = re.compile(
    r"(?![^\W\d]\d*(?:[-–—][^\W\d]\d*)+$)\w[\w .']*+(?:(?<! )[-–—]\w[\w .']*+)*"
)


def read_free_text(text: str, options: Options) -> Draft:
    limit, chosen = options.max_classes, options.format
    if chosen in (None, "text") and (named := read_named(text, limit)):
        return named
    if _OWN_TEXT.match(text):
        return read_typed(text, limit)
    if chosen != "text" and (own := read_own_csv(text, limit)):
        return own
    is_typed = chosen == "text" or (chosen is None and looks_typed(text[:100_000]))
    typed = attempt(read_typed, without_markup(text), limit) if is_typed else None
    if isinstance(typed, Draft):
        return typed
    table = typed if typed and chosen else attempt(_read_cells, text, options, is_typed)
    if isinstance(table, Draft) and (
        table.is_certain or chosen or not (is_typed or _doubts(table))
    ):
        return table
    if isinstance(table, LineError) and "limit" in table.cause and not is_typed:
        raise table
    if typed is None and chosen in (None, "edges") and _SIGN.search(text[:100_000]):
        typed = attempt(read_typed, without_markup(text), limit)
    if isinstance(table, Draft):
        odd = _odd_names(table)
        if isinstance(typed, Draft):
            return _with_rival(typed, table, odd)
        if typed and (is_typed or (odd and not _is_real(table, odd))):
            raise typed
        if odd:
            table.note(f"Read as one name: {listing(odd)}.")
        return table
    if isinstance(typed, Draft) and not isinstance(table, _Misfit):
        return typed
    # Of two refusals, the later is by the reader that the text was more likely meant for.
    if isinstance(typed, LineError) and (is_typed or typed.line > getattr(table, "line", 0)):
        raise typed
    raise table


class _Misfit(LineError):
    """The matrix was read, but its sizes or names do not fit it. It is a matrix all the same."""


def _read_cells(text: str, options: Options, is_typed: bool) -> Draft:
    declared = Declared(options.max_classes)
    drafts = (read(text, options, declared) for read in (read_latex, read_printout, read_script))
    draft = next(filter(None, drafts), None)
    draft = draft or read_table(
        text_rows(text, TextReader(text, declared).take_declaration), options
    )
    try:
        return declared.applied(draft)
    except LineError as error:
        raise _Misfit(error.line, error.cause) if draft.is_certain else error from None


def _odd_names(table: Draft) -> list[str]:
    return [name for name in table.names if _ODD.search(name)]


def _doubts(table: Draft) -> bool:
    return bool(_odd_names(table) or table.count("unused"))


def _is_real(table: Draft, odd: list[str]) -> bool:
    """Cells with punctuation are names if they recur, or are hyphenated among plain words."""
    uses = Counter(table.ends)
    recurs = any(uses[i] > 1 for i, name in enumerate(table.names) if name in odd)
    if all(map(_HYPHENATED.fullmatch, odd)):
        has_words = not all(is_short(name) for name in set(table.names).difference(odd))
        return (recurs or has_words) and not table.count("alone")
    return recurs and all(re.search(r"\w\w", x) and not CLEAR_JOINER.search(x) for x in odd)


def _with_rival(typed: Draft, table: Draft, odd: list[str]) -> Draft:
    """`0-4,5-9` is two edges, or one between two hyphenated names."""
    if not odd or not all(map(_HYPHENATED.fullmatch, odd)) or table.count("alone"):
        return typed
    if _is_real(table, odd):
        return replace(table, other=replace(typed, form="edges that hyphens join"))
    return replace(typed, other=typed.other or replace(table, form="a table of two columns"))
