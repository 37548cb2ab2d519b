"""The server's side of Draw: many visitors, late edits, and input that it must refuse."""

import contextlib
import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from spartite.examples import load_example
from spartite.formats import link
from spartite.ui.markdown import escaped
from tests.browser.guest import Guest
from tests.solver.reference import flow_value, instance

TOUR = load_example("tour")


def test_thirty_visitors_at_once_each_keep_their_own_instance(server):
    def work(number, guest):
        for extra in range(3):
            # Pairs of visitors share a problem, and with it a cached run, under their own names.
            sizes = [3 + number // 2, 3 + extra, 3, 3, 4, 3]
            count = guest.edit(sizes=sizes, names=[f"{number}/{k}" for k in range(6)])
        return instance(TOUR.edges, sizes), count["headline"]

    with contextlib.ExitStack() as stack, ThreadPoolExecutor(30) as pool:
        guests = [stack.enter_context(Guest(server)) for _ in range(30)]
        expected = list(pool.map(work, range(30), guests))
    for number, (guest, (own, headline)) in enumerate(zip(guests, expected, strict=True)):
        linked = link.decode(guest.link.removeprefix("g="))
        assert (linked.names[0], linked.sizes) == (f"{number}/0", own.sizes)
        assert headline == f"{flow_value(own)} of {own.vertex_count} vertices"


def test_an_edit_that_arrives_late_is_ignored(server):
    with Guest(server) as guest:
        guest.send(revision=2, drawing=guest.drawing | {"sizes": [5] * 6})
        for stale in ({"revision": 1}, {"revision": 3, "origin": "before a file was opened"}):
            guest.send(drawing=guest.drawing | {"sizes": [4] * 6}, **stale)
            guest.rerun()
            assert guest.drawing["sizes"] == [5] * 6


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"sizes": [3, -1, 3, 3, 3, 3]}, "Class “u2”: a size cannot be negative."),
        ({"names": list("abcdea")}, "Two classes are named “a”."),
        ({"edges": [[0, 6]]}, "An edge joins classes 0 and 6, but there are only 6."),
        ({"edges": [[0]]}, "The editor sent a drawing that cannot be read."),
        ({"names": [str(k) for k in range(201)]}, "There are 201 classes, and the limit is 200."),
    ],
)
def test_a_bad_edit_is_named_and_the_drawing_stays(server, change, message):
    with Guest(server) as guest:
        before = guest.drawing
        guest.edit(**change)
        guest.rerun()
        assert guest.toasts == [escaped(message)]
        assert guest.drawing == before


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("example=nothing", "There is no example “nothing”"),
        ("g=", "The link is damaged"),
        ("g=1-AAAA", "The link is damaged"),
        ("g=99-AAAA", "newer"),
        (f"g={link.encode(instance([], [3] * 201))}", "the limit is 200"),
    ],
    ids=["example", "empty", "damaged", "newer", "too large"],
)
def test_a_bad_link_is_named_and_the_tour_opens(server, query, cause):
    with Guest(server, query) as guest:
        [toast] = guest.toasts
        assert escaped(cause) in toast
        assert guest.query == "example=tour"


def test_other_parameters_stay_in_the_address(server):
    with Guest(server, "example=splice&stage=euler&step=3") as guest:
        guest.edit(seed=5)
        guest.rerun()
        assert guest.query.startswith("g=")
        assert guest.query.endswith("&stage=euler&step=3")


@pytest.mark.parametrize(
    ("name", "fields", "status", "cause"),
    [
        ("nothing", {}, 400, "cannot be read"),
        ("count", {"visit": "of an earlier server"}, 410, "no longer knows"),
        ("stage", {"stage": "ninth"}, 400, "There is no stage “ninth”"),
        ("sizes", {"sizes": [3]}, 400, "The classes have changed"),
        ("sizes", {"sizes": [3, 3, 3, 3, 3, -1]}, 400, "cannot be negative"),
    ],
)
def test_a_bad_request_is_named_and_the_drawing_stays(server, name, fields, status, cause):
    with Guest(server) as guest:
        reply = guest.post(name, json.dumps({"visit": guest.visit} | fields).encode())
        assert reply[0] == status
        assert cause in reply[1].decode()
        assert guest.ask("count")["query"] == {"example": "tour"}


def test_a_drawing_process_that_has_died_is_replaced(server):
    with Guest(server) as guest:
        guest.ask("picture")
        [worker] = [p for p in server.processes() if "spartite.ui.draw.picture" in p.cmdline()]
        worker.kill()
        guest.edit(seed=161803)
        assert guest.ask("picture")["scene"]["shapes"]
