"""The examples in the manual's pages on Theory and Experiments say what the app does."""

import re
from pathlib import Path
from urllib.parse import parse_qsl

from spartite.examples import load_example
from spartite.theory.what_if import what_if
from spartite.ui.experiments.request import Request, linked_request

DOCS = Path(__file__).parents[3] / "docs"
THEORY = (DOCS / "theory.md").read_text("utf-8")
PAGE = (DOCS / "experiments.md").read_text("utf-8").partition("## The Experiments page")[2]


def test_the_link_asks_for_the_study_that_it_spells():
    query = dict(parse_qsl(re.search(r"`/experiments\?(.*?)`", PAGE)[1]))
    study = linked_request(query).study(load_example(query["example"]))
    assert [(s.n, s.p, s.samples) for s in study.settings] == [(56, 0.3, 10**4), (56, 0.6, 10**4)]
    assert study.seed == 7


def test_every_example_of_a_field_is_accepted():
    rows = re.findall(r"^\|[^|]*\| `(\w+)` \|([^|]*)\|", PAGE, re.MULTILINE)
    assert [field for field, _ in rows] == ["p", "samples", "scale", "seed"]
    for field, examples in rows:
        for example in re.findall("`(.*?)`", examples):
            assert Request(**{field: example}).study(load_example("paper-study-56")).settings


def test_the_what_if_table_has_the_real_pieces():
    first, second = what_if(load_example("paper-study-56"), 1).pieces
    assert (first.bottleneck, second.bottleneck, second.slope) == ((0, 3), (3,), 1)
    assert f"| 0 to {first.end} | {first.slope}t + {first.offset} | u₁ and u₄ |" in THEORY
    assert f"| from {second.start} | t + {second.offset} | u₄ |" in THEORY
