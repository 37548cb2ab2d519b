"""A long list takes a shortcut, which must never change how it is read."""

import random

import pytest

from spartite.errors import InputError
from spartite.formats import choice, long_lists
from tests.formats.graphs import named_edges, read

EDGE_FORMS = ["u{} - u{}", "{} {}", "u{},u{},0.5", '"a {}";"a {}"', "({}, {}),", "{} -> {}: 2"]
OTHER_FORMS = ["u{}: u{}, v", "{} {} 0", "u{} - u{} - w", "u{} - u{}, v", "7,u{},u{}"]
HEADS = ["", "My graph\n", "id,source,target\n", "12 300\n", "u,v\n", "# a remark\n"]
BREAKS = ["", "", "# more\n", "loops:\n", "u3: 5\n", "w\n"]


def pairs(seed, count):
    rng = random.Random(seed)
    return [rng.sample(range(12), 2) for _ in range(count)]


def outcome(text):
    try:
        reading = read(text)
    except InputError as error:
        return str(error)
    return reading.instance, reading.notices


@pytest.mark.parametrize("form", EDGE_FORMS)
def test_few_lines_of_a_long_list_are_parsed(form, monkeypatch):
    lengths, parse = [], choice._readings
    monkeypatch.setattr(
        choice, "_readings", lambda text, options: lengths.append(len(text)) or parse(text, options)
    )
    edges = pairs(0, 15_000)
    instance = read("\n".join(form.format(*edge) for edge in edges)).instance
    assert {frozenset(int(name.strip("ua ")) for name in e) for e in named_edges(instance)} == {
        frozenset(edge) for edge in edges
    }
    assert sum(lengths) < 2_000


@pytest.mark.parametrize("form", EDGE_FORMS + OTHER_FORMS)
def test_the_shortcut_gives_what_reading_every_line_gives(form, monkeypatch):
    for seed in range(12):
        rng = random.Random(seed)
        lines = [form.format(*edge) + "\n" for edge in pairs(seed, 300)]
        lines.insert(rng.randrange(200, 300), BREAKS[seed // 2])
        text = HEADS[seed % len(HEADS)] + "".join(lines)
        monkeypatch.setattr(long_lists, "_LONG", len(text))
        whole = outcome(text)
        monkeypatch.setattr(long_lists, "_LONG", 0)
        assert outcome(text) == whole, text
