"""The text form and the CSV matrix as spartite writes them, which need no guessing to read.

Either may have been edited since. Its reader then returns None, and the general ones take over.
"""

import csv
import re
from collections.abc import Iterator
from itertools import chain

from spartite.errors import InputError
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft, at_line, placed
from spartite.formats.instance_file import check_version
from spartite.formats.numbers import size_from
from spartite.formats.spreadsheet import csv_text, guarded, unguarded
from spartite.formats.text.collector import Collector
from spartite.formats.text.rows import unquoted
from spartite.formats.values import tidy_name
from spartite.instance import Instance, check_class_count

VERSION = 1
_PLAIN_NAME = r"\w++(?:[ .]\w++)*+['′]*+"
_NAME = rf'({_PLAIN_NAME}|"(?:[^"]|"")++")'
_STATEMENT = re.compile(rf"{_NAME}(?:: (\d++)| - {_NAME})")
_TEXT_VERSION = re.compile(r"#\s*spartite text (\d{1,6})\s*?(?:\n|$)")
_CSV_VERSION = re.compile(r'"?spartite matrix (\d{1,6})\b')


def to_text(instance: Instance, versioned: bool = False) -> str:
    names = [_written(name) for name in instance.names]
    sizes = [f"{name}: {size}\n" for name, size in zip(names, instance.sizes, strict=True)]
    edges = [f"{names[i]} - {names[j]}\n" for i, j in instance.edges]
    head = f"# spartite text {VERSION}\n" if versioned else ""
    return head + "".join(sizes) + "\n" * bool(edges) + "".join(edges)


def _written(name: str) -> str:
    is_heading = name.lower().endswith(("edges", "sizes", "classes", "nodes", "vertices", "loops"))
    if re.fullmatch(_PLAIN_NAME, name) and tidy_name(name) == name and not is_heading:
        return name
    return '"' + name.replace('"', '""') + '"'


def read_text(text: str, max_classes: int) -> Draft | None:
    """Sizes for every class, and then edges."""
    if version := _TEXT_VERSION.match(text):
        check_version(int(version[1]), VERSION, "text")
    collector = Collector(max_classes)
    for line, content in numbered_lines(text):
        if content.startswith("#"):
            continue
        statement = _STATEMENT.fullmatch(content)
        if statement is None:
            return None
        name, size, other = statement.groups()
        names = [unquoted(end) if end[0] == '"' else end for end in (name, other) if end]
        if other and not all(end in collector.declared for end in names):
            return None
        if name[0] != '"' and size and _written(name) != name:
            return None
        try:
            if other:
                collector.add_edge(*names)
            else:
                collector.declare(names[0], size_from(size, names[0]))
        except InputError as error:
            raise placed(error, line) from None
    return collector.draft() if version or collector.declared else None


def to_csv(instance: Instance) -> str:
    """The adjacency matrix with names and a size column; the corner cell holds the version."""
    names = [guarded(name) for name in instance.names]
    rows = [bytearray(b"0" * len(names)) for _ in names]
    for i, j in instance.edges:
        rows[i][j] = rows[j][i] = ord("1")
    lines = zip(names, rows, instance.sizes, strict=True)
    body = ([name, *row.decode(), size] for name, row, size in lines)
    return csv_text(chain([[f"spartite matrix {VERSION}", *names, "size"]], body))


def read_csv(text: str, max_classes: int) -> Draft | None:
    version = _CSV_VERSION.match(text)
    if version is None:
        return None
    check_version(int(version[1]), VERSION, "table")
    try:
        return _matrix(csv.reader(line for _, line in numbered_lines(text)), max_classes)
    except csv.Error:
        return None


def _matrix(rows: Iterator[list[str]], max_classes: int) -> Draft | None:
    header = next(rows)
    if header[-1] != "size":
        return None
    headings = header[1:-1]
    with at_line(1):
        check_class_count(len(headings), max_classes)
    draft = Draft("a matrix", [unguarded(name) for name in headings])
    bits = []
    for i, row in enumerate(rows):
        is_sound = len(row) == len(header) and set(row[1:-1]) <= {"0", "1"}
        if (
            not is_sound
            or [row[0]] != headings[i : i + 1]
            or not re.fullmatch(r"\d{1,13}", row[-1])
        ):
            return None
        draft.sizes[i] = int(row[-1])
        bits.append("".join(row[1:-1]))
    if len(bits) != len(headings) or bits != ["".join(c) for c in zip(*bits, strict=True)]:
        return None
    classes = list(range(len(bits)))
    draft.sorted_edges = tuple((i, j) for i in classes for j in classes[i:] if bits[i][j] == "1")
    return draft
