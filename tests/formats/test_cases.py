"""Inputs with their right readings. All of them are model-written and model-labelled.

`typed.json` and `files/` sample the ways in which people type and save graphs. `fresh.json` is what
a lecturer or a student might type; its last 110 were written without sight of the grammar.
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
from tests.formats.graphs import read

CASES = Path(__file__).parent / "cases"
with (CASES / "files" / "expected.tsv").open(encoding="utf-8") as table:
    FILES = list(csv.DictReader(table, delimiter="\t"))


def cases(name):
    found = json.loads((CASES / name).read_text(encoding="utf-8"))
    return pytest.mark.parametrize("case", found, ids=[case["text"][:60] for case in found])


def counts(instance):
    return instance.class_count, len(instance.edges), instance.loop_count


@cases("typed.json")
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
    if not case["classes"]:
        with pytest.raises(InputError, match=r"Line 2: .* whole number|formulas all hold 0"):
            read_file(path)
        return
    instance = read_file(path).instance
    assert counts(instance) == (int(case["classes"]), int(case["edges"]), int(case["loops"]))
    with pytest.warns(UserWarning) if read_file(path).notices else nullcontext():
        graph = spartite.read(path)
    sizes = [int(size) for size in case["--sizes"].split(",")] if case["--sizes"] else None
    assert spartite.solve(graph, sizes).order == int(case["order"])


@cases("first_release.json")
def test_what_the_first_release_read_right_is_read_the_same(case):
    instance = read(case["text"]).instance
    assert (list(instance.names), list(instance.sizes)) == (case["names"], case["sizes"])
    assert [list(edge) for edge in instance.edges] == case["edges"]


@cases("fresh.json")
def test_nothing_is_misread_in_silence(case):
    try:
        reading = read(case["text"])
    except InputError as error:
        assert str(error).startswith("Line ")
        return
    # A class that the text only counts is u1, and v₁ keeps its subscript.
    names = [re.sub(r"^u(?=\d)", "", normalize("NFKC", name)) for name in reading.instance.names]
    meant = json.loads(
        re.sub(r'"u(?=\d)', '"', normalize("NFKC", json.dumps(case, ensure_ascii=False)))
    )
    edges = {frozenset(edge) for edge in meant["edges"]}
    sizes = dict.fromkeys({*meant["alone"]}.union(*edges), 3) | (meant["sizes"] or {})
    is_right = {frozenset((names[i], names[j])) for i, j in reading.instance.edges} == edges
    is_right &= dict(zip(names, reading.instance.sizes, strict=True)) == sizes
    doubts = [
        n for n in map(str, reading.notices) if not n.startswith(("No size", "Arcs", "Merged"))
    ]
    assert is_right or doubts
