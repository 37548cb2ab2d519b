"""Inputs with their right readings. All of them are model-written and model-labelled.

`typed.json` and `files/` sample the ways in which people type and save graphs. `fresh.json` is what
a lecturer or a student might type, nearly all of it written without sight of the grammar.
`first_release.json` records how version 1 read its inputs.
"""

import csv
import json
import re
from contextlib import nullcontext
from pathlib import Path
from unicodedata import normalize

import pytest

import spartite
from spartite.errors import InputError
from spartite.formats.reader import read_file
from tests.formats.graphs import read, said

CASES = Path(__file__).parent / "cases"
with (CASES / "files" / "expected.tsv").open(encoding="utf-8") as table:
    FILES = list(csv.DictReader(table, delimiter="\t"))


def cases(name):
    return json.loads((CASES / name).read_text(encoding="utf-8"))


def counts(instance):
    return instance.class_count, len(instance.edges), instance.loop_count


@pytest.mark.parametrize("case", cases("typed.json"), ids=lambda case: case["text"][:60])
def test_typed_text_is_read_right_or_refused_where_it_may_be(case):
    try:
        instance = read(case["text"]).instance
    except InputError:
        assert case["may_refuse"]
    else:
        assert counts(instance) == (case["classes"], case["edges"], case["loops"])
        assert case["sizes"] in (None, list(instance.sizes))


@pytest.mark.parametrize("case", FILES, ids=[case["file"] for case in FILES])
def test_each_file_gives_its_answer(case):
    path = CASES / "files" / case["file"]
    if case["file"].endswith("uncomputed_formulas.xlsx"):
        assert "formulas all hold 0" in said(read_file(path))
        return
    if not case["classes"]:
        with pytest.raises(InputError, match=r"Line 2: .* whole number"):
            read_file(path)
        return
    instance = read_file(path).instance
    assert counts(instance) == (int(case["classes"]), int(case["edges"]), int(case["loops"]))
    with pytest.warns(UserWarning) if read_file(path).notices else nullcontext():
        graph = spartite.read(path)
    sizes = [int(size) for size in case["--sizes"].split(",")] if case["--sizes"] else None
    assert spartite.solve(graph, sizes).order == int(case["order"])


def test_what_the_first_release_read_right_is_read_the_same():
    for case in cases("first_release.json"):
        instance = read(case["text"]).instance
        found = [*instance.names], [*instance.sizes], [[*edge] for edge in instance.edges]
        assert found == (case["names"], case["sizes"], case["edges"]), case["text"]


def plain(name):
    """A class that the text only counts is u1, and v₁ is v1."""
    return re.sub(r"^u(?=\d)", "", normalize("NFKC", str(name)).replace("_", "")).replace("’", "'")


def is_right(instance, case):
    names, edges = [*map(plain, instance.names)], {frozenset(map(plain, e)) for e in case["edges"]}
    sizes = dict.fromkeys({*map(plain, case["alone"])}.union(*edges), 3)
    sizes |= {plain(name): size for name, size in (case["sizes"] or {}).items()}
    found = {frozenset((names[i], names[j])) for i, j in instance.edges}
    return (found, dict(zip(names, instance.sizes, strict=True))) == (edges, sizes)


def test_nothing_is_misread_in_silence():
    for case in cases("fresh.json"):
        try:
            reading = read(case["text"])
        except InputError as error:
            assert str(error).startswith("Line ") and not case["must_read"], case["text"]
            continue
        notices = map(str, reading.notices)
        doubts = [text for text in notices if not text.startswith(("No size", "Arcs", "Merged"))]
        is_said = (doubts or reading.other) and not case["must_read"]
        assert is_right(reading.instance, case) or is_said, case["text"]
