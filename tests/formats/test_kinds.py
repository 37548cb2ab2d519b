"""Each kind of file, as programs save it and in any encoding."""

import pytest

from tests.formats.graphs import read
from tests.formats.samples import EDGES, SAMPLES, SIZES, WITH_SIZES


@pytest.mark.parametrize("kind", SAMPLES)
def test_each_kind_gives_the_same_graph(kind):
    reading = read(SAMPLES[kind])
    assert reading.instance.edges == EDGES
    assert reading.instance.sizes == (SIZES if kind in WITH_SIZES else (3,) * 5)
    assert any(notice.kind == "no size" for notice in reading.notices) == (kind not in WITH_SIZES)


@pytest.mark.parametrize(
    ("encoding", "line_end"),
    [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-be", "\r"), ("utf-8", "\n\n")],
)
def test_encodings_line_ends_and_empty_lines_change_nothing(encoding, line_end):
    for kind, data in SAMPLES.items():
        if kind != "gzip":
            variant = (data.decode() + "\n").replace("\n", line_end).encode(encoding)
            assert read(variant).instance == read(data).instance, kind
