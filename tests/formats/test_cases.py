"""Inputs with their right readings. All of them are model-written and model-labelled.

`typed.json` and `files/` sample the ways in which people type and save graphs. `fresh.json` is what
a lecturer or a student might type. `first_release.json` records how version 1 read its inputs.
"""

import csv
import json
from contextlib import nullcontext
from pathlib import Path

import pytest

import spartite
from spartite.errors import InputError
from spartite.formats.reader import read_file
from tests.formats.graphs import named_edges, read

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
    instance, edges = reading.instance, {frozenset(edge) for edge in case["edges"]}
    sizes = dict.fromkeys({*case["alone"]}.union(*edges), 3) | (case["sizes"] or {})
    found = dict(zip(instance.names, instance.sizes, strict=True))
    is_aloud = any(notice.kind != "no size" for notice in reading.notices)
    assert (named_edges(instance), found) == (edges, sizes) or is_aloud
