import math

import pytest

from spartite import InputError
from spartite.examples import load_example
from spartite.experiments import PRESETS
from spartite.ui.experiments.request import Request, linked_request, preset_request
from tests.solver.reference import instance, study


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ("0,6", [0.6]),
        ("0,6; 0,7;", [0.6, 0.7]),
        ("0,6, 0,7", [0.6, 0.7]),
        ("0.2,0.4,1", [0.2, 0.4, 1]),
        ("1,0.5", [1, 0.5]),
        ("60%,1/n", [0.6, 1 / 56]),
        ("0.6;  0.6", [0.6]),
        (r"n^-0,4, 4\,\log n / n", [56**-0.4, 4 * math.log(56) / 56]),
    ],
)
def test_lists_of_probabilities_are_read_as_people_write_them(typed, values):
    settings = Request(p=typed, scale="").study(study()).settings
    assert [setting.p for setting in settings] == pytest.approx(values)


@pytest.mark.parametrize("typed", ["100000", "100,000", " 100 000", "1e5", "1.0E5", "10^5"])
def test_sample_counts_are_read_as_people_write_them(typed):
    assert Request(samples=typed).study(study()).settings[0].samples == 100_000


@pytest.mark.parametrize("typed", ["1,2,3", "3 1 2 2", "1-3", "1 .. 3", "1; 2–3"])
def test_scales_are_read_as_people_write_them(typed):
    assert [s.n for s in Request(p="0.6", scale=typed).study(study()).settings] == [56, 112, 168]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"p": "4 log m / m"}, "“m”"),
        ({"p": "__import__('os')"}, "import"),
        ({"p": "20 log n / n"}, "at n = 56, but must lie between 0 and 1"),
        ({"p": " ; "}, "at least one probability"),
        ({"p": ";".join(f"1/{k}" for k in range(1, 12))}, "11 probabilities"),
        ({"p": "0.6;" * 10**6}, "longer than 600 characters"),
        ({"p": "1", "scale": "30"}, "this page's limit is 500,000"),
        ({"scale": "2000"}, "112,000 vertices"),
        ({"scale": "1-999999999"}, "at most 20 scales"),
        ({"scale": "1.5"}, "whole numbers"),
        ({"scale": "5-1"}, "whole numbers"),
        ({"scale": "0"}, "A scale must be"),
        ({"samples": "0"}, "from 1 to"),
        ({"samples": "1e99"}, "from 1 to"),
        ({"samples": "1.000"}, "whole number"),
        ({"samples": "1.55e1"}, "whole number"),
        ({"seed": "lucky"}, "The seed"),
    ],
)
def test_bad_input_is_refused_with_its_cause(fields, cause):
    with pytest.raises(InputError, match=cause):
        Request(**fields).study(study())


def test_the_defaults_suit_every_small_graph_but_the_empty_one():
    for size in range(1, 12):
        assert len(Request().study(instance([(0, 0)], [size])).settings) == 12
    with pytest.raises(InputError, match="no vertex"):
        Request().study(instance([], []))


@pytest.mark.parametrize("preset", PRESETS, ids=lambda preset: preset.key)
def test_a_preset_fills_the_form_with_the_papers_study(preset):
    assert (
        preset_request(preset).study(load_example(preset.example)).settings
        == preset.plan().settings
    )


def test_a_link_sets_the_fields_that_it_names():
    assert linked_request({"example": "tour", "p": "0.3", "seed": "7"}) == Request("0.3", seed="7")
