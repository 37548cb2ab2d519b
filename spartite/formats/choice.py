"""Text in no program's format is cells (a table, pasted code or maths), or else it is typed.

Each reader accounts for all of the text or refuses it, and may find several readings. Every liberty
that a reading takes adds to its `Doubt`, and the one with the least is taken.
"""

import re
from collections import Counter
from functools import partial
from itertools import filterfalse, islice

from spartite.errors import InputError, attempt
from spartite.formats.code.latex import read_latex, without_markup
from spartite.formats.code.literals import Literals
from spartite.formats.code.printouts import read_printout
from spartite.formats.code.script import read_script
from spartite.formats.declared import Declared
from spartite.formats.draft import Doubt, Draft, likeliest
from spartite.formats.lines import cleaned, content_lines, numbered_lines
from spartite.formats.long_lists import read_briefly
from spartite.formats.own import read_own
from spartite.formats.reading import Options
from spartite.formats.tables.rows import text_rows
from spartite.formats.tables.table import read_table
from spartite.formats.text.named import read_named
from spartite.formats.text.tokens import CLEAR_JOINER, DASH, LABEL, SENTENCE
from spartite.formats.text.typed import declare, is_declaration, read_typed
from spartite.formats.words import AGE_BAND, is_short
from spartite.instance import listing

# Without one of these, a line is no more than a row of a table.
_TYPING = re.compile(
    rf"{DASH}|[−─→←↔⟶⟷⇒⇔↦:=;|(\[{{\\，－：～]|{LABEL}|{SENTENCE}"
    r"|^\w+(?: \w+, ?\w+ |,\w+ \w+,)\w"  # a b, b c
    r"|^(?:(?:\w\w|\w\d\w\d),? ){2}\w\w"  # ab, bc, ca
)
# No cell holds a joiner, half a bracket or a label, unless quotes or headings say that it does.
_BROKEN = re.compile(
    rf"{CLEAR_JOINER.pattern}|^[^(\[{{]*[)\]}}]|[(\[{{][^)\]}}]*$|:$|^[-–—~•*?+]$|{LABEL}|^loop$"
    r"|^\d+(?: \d+)+$|^[^\W\d]\d*(?: [^\W\d]\d*)+$"  # Several short names: a b c
)
# A cell that holds one of these may be a piece of typed text.
_SYNTAX = re.compile(
    rf"{_BROKEN.pattern}|.{DASH}.|\w[<>]\w|{SENTENCE}"
    r"|[{=;:,|…，：－]|\.\."  # Punctuation.
    r"|^[(\[\\–—~•]|^-(?!\d)"  # A mark where a name would start.
)
_UNUSUAL = re.compile(r"[^\w .'’&+]|(?: \w+){3}|^(?i:none|null)$")
_HYPHENATED = re.compile(r"(?![^\W\d]\d*-[^\W\d]\d*$)\w[\w .']*+(?:(?<! )-\w[\w .']*+)+")
_CODED = re.compile(rf"{AGE_BAND.pattern}|[A-Z]+-\d+")
_LONG_ROW = re.compile(r"[\d., \t]{100,}")
_ENTRIES = re.compile(r"[,;|&\s]\d[,;|&\s]+\d(?![^,;|&\s])|\t|^\S*;\S*;")
_CODE = re.compile(r"\\begin|\[\s*[\[(]|(?:=|<-) *[\w.(]*(?:\[|c\()")


def read_free_text(text: str, options: Options) -> list[Draft]:
    limit, read = options.max_classes, partial(_readings, options=options)
    is_typed = options.format in (None, "text") and len(text) < 100_000
    if drafts := read_own(text, limit) or (is_typed and read_named(without_markup(text), limit)):
        return drafts
    return (not options.other_reading and read_briefly(text, read, limit)) or read(text)


def _readings(text: str, options: Options) -> list[Draft]:
    type_in = partial(read_typed, without_markup(text), options.max_classes)
    if options.format:
        return type_in() if options.format == "text" else _read_cells(text, options)
    start = [x for _, line in islice(numbered_lines(text), 2200) if (x := cleaned(0, line[:150]))]
    lines = [*filterfalse(is_declaration, start)][:100] or start[:100]
    worded = (line for line in lines if not _LONG_ROW.fullmatch(line))
    may_be_typed = any(map(_TYPING.search, worded)) or re.search(DASH, "".join(start[:100]))
    cells = attempt(_read_cells, text, options) if may_be_typed else _read_cells(text, options)
    drafts = [*filter(_has_real_names, cells)] if isinstance(cells, list) else []
    is_sure = drafts and (best := likeliest(drafts)).is_certain and not best.doubt
    if isinstance(cells, list) and (is_sure or not may_be_typed):
        return cells
    typed, is_code = attempt(type_in), _CODE.search(text, 0, 1000)
    if isinstance(typed, list) and is_code and likeliest(typed).doubt >= Doubt.STRAIN:
        typed = cells  # Code is not rescued by reading its statements as names.
    if isinstance(typed, list):
        return typed + drafts if any(map(CLEAR_JOINER.search, lines)) else drafts + typed
    if drafts:
        return drafts
    are_cells = 2 * len([*filter(_ENTRIES.search, lines)]) >= len(lines) or is_code
    raise cells if isinstance(cells, InputError) and are_cells else typed


def _read_cells(text: str, options: Options) -> list[Draft]:
    literals = Literals(options, declared := Declared(options.max_classes))
    if any(read(text, literals) for read in (read_latex, read_printout, read_script)):
        return declared.applied(literals.drafts())
    lines = content_lines(text) if ":" in text or "=" in text or "izes" in text else ()
    declare(stated := dict(islice((x for x in lines if is_declaration(x[1])), 10_000)), declared)
    rows = text_rows(line for line in content_lines(text) if line[0] not in stated)
    return declared.applied(read_table(rows, options))


def _has_real_names(cells: Draft) -> bool:
    """Cells with punctuation are names if they recur, or are hyphenated among plain words."""
    names = [] if cells.is_certain else [name for name in cells.names if "://" not in name]
    if unusual := (odd := [*filter(_SYNTAX.search, names)]) or [*filter(_UNUSUAL.search, names)]:
        cells.note(f"Read as one name: {listing(unusual)}.")
    if not odd:
        return True
    uses = Counter(cells.names[i] for i in (*cells.ends[:100_000], *cells.sizes))
    recurs = any(uses[name] > 1 for name in odd)
    if all(map(_HYPHENATED.fullmatch, odd)) or all(map(AGE_BAND.fullmatch, odd)):
        has_words = not all(map(is_short, {*cells.names}.difference(odd)))
        cells.doubt += 0 if recurs or has_words or _CODED.fullmatch(odd[0]) else Doubt.SKIP
        return cells.is_matrix or all(uses[name] for name in odd)
    cells.doubt += Doubt.GUESS if recurs else Doubt.STRAIN
    are_words = all(re.search(r"\w.*\w|\w[-+]$", x) and not _BROKEN.search(x) for x in odd)
    return are_words and (recurs or (cells.is_matrix and len(cells.names) > 2))
