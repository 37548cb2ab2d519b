"""A figure's settings in a link."""

import pytest

from spartite.errors import InputError
from spartite.formats import link
from spartite.render.figure.settings import Panel, Settings, parse_panels
from spartite.ui.figures.address import query_of, settings_in

CHOSEN = Settings(
    parse_panels("skeleton,euler:4"),
    look="mono",
    width=8.5,
    hidden=frozenset({"host", "visits"}),
    companion=False,
    dragged=((0.25, 0.5), (0.75, -0.125)),
)
VERSION_1 = (
    "eNodisEKwjAQBf_lndeQFoKSXyk5BDc2i21WuqEexH83eJth5oOzHCbaECfCpvpExK5NQXgL94p4c4Fw"
    "1_2V2_975M0KoQpzGbqgqvWxn2LSDYnAR17XwqMt3s2BvAuJBl4DXbyb5pDS9wdILCUz"
)


def test_a_link_gives_the_same_settings_whatever_the_visitor_had():
    assert settings_in(query_of(CHOSEN), Settings(type_size=20, by_cycle=True)) == CHOSEN


def test_a_link_of_version_1_still_opens():
    assert settings_in({"stage": "skeleton,euler:4", "figure": VERSION_1}, Settings()) == CHOSEN


def test_the_players_link_names_a_step_and_leaves_the_rest():
    query = {"stage": "euler", "step": "4"}
    assert query_of(Settings((Panel("euler", 4),))) == query
    assert settings_in(query, Settings(look="mono")) == Settings((Panel("euler", 4),), "mono")


@pytest.mark.parametrize(
    ("packed", "cause"),
    [
        (VERSION_1[:-6], "cut short"),
        (link.pack(b"[]"), "damaged"),
        (link.pack(b'{"version":2}'), "newer"),
        (link.pack(b'{"version":1,"width":900}'), "width must be from 5 to 60"),
    ],
)
def test_a_bad_link_is_refused_with_its_cause(packed, cause):
    with pytest.raises(InputError, match=cause):
        settings_in({"figure": packed}, Settings())
