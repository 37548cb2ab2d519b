"""What `make_instance` accepts from files, links and the editor."""

import pytest

from spartite import InputError
from spartite.instance import make_instance

GOOD = {"names": ["a", "b"], "sizes": [3, 0], "edges": [(1, 0), (0, 1), (0, 0)]}


def test_edges_are_sorted_and_held_once():
    made = make_instance(**GOOD, positions=[[1, 2], None])
    assert (made.edges, made.positions) == (((0, 0), (0, 1)), ((1.0, 2.0), None))
    assert (made.class_count, made.vertex_count, made.loop_count) == (2, 3, 1)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"names": ["a", "a"]}, "Two classes are named “a”"),
        ({"names": ["a", " "]}, "Class 2 has an empty name"),
        ({"names": ["a", 2]}, "class 2 must be text"),
        ({"names": ["a", "b\nc"]}, "class 2 holds a line break"),
        ({"names": ["a" * 201, "b"]}, "class 1 is longer than 200"),
        ({"sizes": [3] * 3}, "2 classes but 3 sizes"),
        ({"sizes": [3, None]}, "“b” has no size"),
        ({"edges": [(0, 2)]}, "only 2"),
        ({"edges": [(-1, 0)]}, "only 2"),
        ({"positions": [None, (0, float("nan"))]}, "“b”.*two finite numbers"),
        ({"positions": [(1, 2, 3), None]}, "“a”.*two finite numbers"),
        ({"title": "\ud800"}, "instance's name"),
        ({"goal": "shortest"}, "no goal “shortest”.*most, fewest, longest"),
        ({"goal": ["most"]}, "no goal"),
    ],
)
def test_bad_input_is_refused_by_name(change, cause):
    with pytest.raises(InputError, match=cause):
        make_instance(**GOOD | change)
