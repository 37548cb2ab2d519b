"""However a file is damaged, the reader gives a valid instance or an InputError."""

import io
import random
import zipfile

import openpyxl
import pytest

from spartite.errors import InputError
from spartite.formats import embedded, link
from spartite.formats.writer import FORMATS
from spartite.instance import make_instance
from tests.formats.graphs import STUDY, adjacency, read
from tests.formats.samples import SAMPLES

SPLINTERS = [
    piece.encode()
    for piece in (
        *"\"'\\\n\t ,;:=-|&#%*<>[](){}.01xé²٣\0\x01\xa0…",
        *("--", "->", "\\\\", "\n\n", "[]", "{}", "()", '""', "size", "NaN", "inf", "null", "-1"),
        *("1e999", "9" * 30, "9" * 5000, "\\ud800", "&#0;", "true", "class_size", "1/0", "A = "),
    )
]
SEEDS = [
    *SAMPLES.values(),
    *(kind.write(STUDY).encode() for kind in FORMATS.values()),
    f"<svg>{embedded.embed(STUDY, {'version': 1})}</svg>".encode(),
    f"http://localhost/?g={link.encode(STUDY)}".encode(),
    b">>graph6<<DxC\n",
]


def damaged(rng, data):
    for _ in range(rng.choice([1, 1, 2, 3, 8])):
        start = rng.randrange(len(data) + 1)
        end = start + rng.choice([0, 0, 1, 1, 2, 5, 20, 10_000])
        other = rng.choice([data, rng.choice(SEEDS)])
        patches = [b"", rng.choice(SPLINTERS), rng.choice(SPLINTERS), rng.randbytes(1)]
        patches.append(other[rng.randrange(len(other) + 1) :][: rng.choice([3, 10, 60])])
        data = data[:start] + rng.choice(patches) + data[end:]
    return data


def damaged_workbook(rng):
    book, whole, file = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for row in [STUDY.names, *adjacency(STUDY)]:
        book.active.append(row)
    book.save(whole)
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(file, "w") as copy:
        for name in source.namelist():
            is_hit = "sheet1" in name or rng.random() < 0.05
            copy.writestr(name, damaged(rng, source.read(name)) if is_hit else source.read(name))
    return file.getvalue()


def check(data):
    try:
        reading = read(data, max_classes=200)
        for group in reading.groups[:1]:
            read(data, group_by=group)
    except InputError as error:
        assert len(str(error).encode()) < 1000
        return
    found = reading.instance
    assert found == make_instance(
        found.names, found.sizes, found.edges, found.positions, found.seed, found.title
    )
    if reading.other:
        assert read(data, other_reading=True, max_classes=200).summary == reading.other


@pytest.mark.parametrize("seed", range(4))
def test_damaged_text(seed):
    rng = random.Random(seed)
    for data in SEEDS * 10:
        check(damaged(rng, data))


def test_damaged_workbooks():
    rng = random.Random(0)
    for _ in range(30):
        check(damaged_workbook(rng))


def test_splinters_alone():
    rng = random.Random(0)
    for _ in range(2000):
        check(b"".join(rng.choices(SPLINTERS, k=rng.randrange(1, 12))))
