"""Random matrices and edge lists, laid out in every mixture of people's habits."""

import csv
import io
import random
from dataclasses import replace

import openpyxl
import pytest

from tests.formats.graphs import adjacency, named_edges, random_instance, read

NAME_SETS = [
    [f"u{number}" for number in range(1, 31)],
    [str(number) for number in range(30)],
    [str(number) for number in range(1, 31)],
    list("abcdefghijklmnopqrstuvwxyz"),
    ["NA", "EU", "AS", "AF", "SA", "OC", "AN"],
    ["x", "y", "z", "w", "n", "t"],
    ["Städte", "Dörfer", "Häfen", "Höfe", "Märkte", "Brücken", "Täler"],
    ["New York", "São Paulo", "Lima", "Addis Ababa", "Oslo", "St. John's", "Saint-Denis"],
    [f"group {number}" for number in range(1, 13)],
]
TITLES = [[], [], [["Skeleton"]], [["Skelett der Studie"], []], [["Table 2: the study"], [], []]]


def some_instance(rng, smallest):
    names = rng.choice(NAME_SETS)
    count = rng.choice([smallest, 4, 5, 6, 6, 9, 30])
    return random_instance(rng, names[:count])


def saved(rng, rows, titles):
    """The rows as a workbook, or as text with any separator, encoding and line end."""
    separator = rng.choice([",", ";", "\t", " ", "xlsx"])
    if separator == " " and any(cell == "" for row in rows for cell in row[1:]):
        separator = ";"
    if separator == "xlsx":
        book, file = openpyxl.Workbook(), io.BytesIO()
        for row in titles + rows:
            book.active.append([None if cell == "" else cell for cell in row])
        book.save(file)
        return file.getvalue()
    if separator in ";\t" and rng.random() < 0.5:
        rows = [[str(c).replace(".", ",") if type(c) is float else c for c in row] for row in rows]
    text, line_end = io.StringIO(), rng.choice(["\n", "\r\n", "\r"])
    is_padded = separator != " " and rng.random() < 0.5
    for title in titles:
        padding = separator * (len(rows[0]) - 1) * is_padded
        text.write("".join(title) + padding + line_end)
    writer = csv.writer(text, delimiter=separator, lineterminator=line_end)
    writer.writerows(rows)
    text.write(line_end * rng.randrange(3))
    return text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))


def matrix_case(seed):
    rng = random.Random(seed)
    instance = some_instance(rng, smallest=3)
    has_header, has_labels, has_sizes = (rng.random() < 0.6 for _ in range(3))
    if instance.names[0].isdigit():
        has_labels = has_header  # Numbers down the side alone could as well be sizes.
    one = rng.choice([1, 1, 0.6])
    zero = rng.choice([0, 0, ""]) if has_header and has_labels else 0
    is_triangle = rng.random() < 0.2
    rows = [
        [one if entry and not (is_triangle and j < i) else zero for j, entry in enumerate(row)]
        for i, row in enumerate(adjacency(instance))
    ]
    for row, name, size in zip(rows, instance.names, instance.sizes, strict=True):
        row[:] = [name] * has_labels + row + [size] * has_sizes
    if has_header:
        corner, heading = rng.choice(["", "", "class"]), rng.choice(["size", "Size", "SIZE"])
        rows.insert(0, [corner] * has_labels + [*instance.names] + [heading] * has_sizes)
    count = instance.class_count
    if not (has_header or has_labels):
        instance = replace(instance, names=tuple(NAME_SETS[0][:count]))
    if not has_sizes:
        instance = replace(instance, sizes=(3,) * count)
    return saved(rng, rows, rng.choice(TITLES)), instance


def edge_list_case(seed):
    rng = random.Random(seed)
    instance = some_instance(rng, smallest=4)
    rows = [[instance.names[end] for end in rng.sample(edge, 2)] for edge in instance.edges]
    if rng.random() < 0.3:
        rows += [row[::-1] for row in rows if row[0] != row[1]]
    rng.shuffle(rows)
    weight = rng.choice([[], [], [1], [0.5]])
    rows = [row + weight for row in rows]
    if rng.random() < 0.5:
        header = rng.choice([["Source", "Target"], ["from", "to"], ["SOURCE", "TARGET"]])
        rows.insert(0, header + ["Weight"] * len(weight))
    return saved(rng, rows, rng.choice(TITLES)), instance


def readings(data):
    first = read(data)
    return [first, read(data, other_reading=True)] if first.other else [first]


@pytest.mark.parametrize("batch", range(2))
def test_a_matrix_reads_the_same_in_any_layout(batch):
    for seed in range(200 * batch, 200 * (batch + 1)):
        data, instance = matrix_case(seed)
        assert read(data).instance == instance, data


@pytest.mark.parametrize("batch", range(2))
def test_an_edge_list_reads_the_same_in_any_layout(batch):
    for seed in range(200 * batch, 200 * (batch + 1)):
        data, instance = edge_list_case(seed)
        found = [named_edges(reading.instance) for reading in readings(data)]
        # A few lines of numbers may be a matrix too; then the list must be on offer.
        assert named_edges(instance) in found[: 2 if len(instance.edges) < 5 else 1], data


@pytest.mark.parametrize("count", [30, 1500])
def test_a_table_is_found_under_many_lines_of_sizes(count):
    sizes = "".join(f"class{i}: 4\n" for i in range(count))
    rows = "".join(f"class{i};class{i + 1};1\n" for i in range(count - 1))
    instance = read(sizes + rows).instance
    assert instance.edges == tuple((i, i + 1) for i in range(count - 1))
    assert instance.sizes == (4,) * count
