"""Bad files get the line and the cause; files past a limit are refused in little memory."""

import gzip
import io
import tracemalloc
import zipfile

import openpyxl
import pytest

import spartite
from spartite.errors import InputError
from spartite.formats import link
from spartite.formats.reading import MAX_FILE_BYTES, MAX_UPLOAD_BYTES
from tests.formats.graphs import STUDY, read

OURS = '{"graph": {"spartite": 1}, "nodes": [%s], "edges": [%s]}'
A = '{"id": "a", "class_size": 3}'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("# only this\n", "nothing but comments"),
        ("x", "Line 1: .* not an edge"),
        ("Dear reader,\nthis is not a graph at all.\nYours faithfully", r"Line \d: .* not an edge"),
        ("name,age\nAda,36\nAlan,41\n", "Line 1: this table is not a graph"),
        ("Id,Label\n0,a\n1,b\n", "Line 1: this table is not a graph"),
        ("a: 3\nb: 2.5\na - b", "Line 2: class “b”: a size must be a whole number"),
        ("a: 3\n\nb: -1\na - b", "Line 3: .* negative"),
        ("a: 3\nb:\na - b", "Line 2: class “b” has no size"),
        ("a: three\nb: 4\na - b", "Line 1: .* not “three”"),
        ("a: 1000000000001", "Line 1: .* at most"),
        ("a: 1.000\nb: 3\na - b", "Line 1: .* decimal or thousands"),
        ("a: 3\na: 4", "Line 2: two classes are named “a”"),
        ('a-,b\n""b,c:', "Line 1: .* a class at each end"),
        ("a - b\nb - ", "Line 2: .* a class at each end"),
        ("0 1 1\n1 0\n1 1 0", "Line 2: this row has 2 entries"),
        ("0,1,1,0,1\n1,0,1,0,1\n1,1,0,0\n0,0,0,0,1\n1,1,0,1,0", "Line 3: this row has 4"),
        ("0 1 1 0 1\n1 0 1 0 1\n1 1 0 0 1\n0 0 0 0 1", "Line 4: .* square"),
        (",a,b,c\na,0,1,1\nb,1,0,oops\nc,1,1,0", "Line 3: .* not “oops”"),
        (",a,b,c\na,0,1,1\na,1,0,1\nc,1,1,0", "Line 3: two classes are named “a”"),
        (",a,b,size\na,0,1,3\nb,1,0,2.5", "Line 3: .* whole number"),
        (",p,q,r\na,0,1,1\nb,1,0,0\nc,0,1,0", "different classes"),
        ("[[0 1 ... 0 1]\n [1 0 ... 1 0]\n ...\n [0 1 ... 0 1]\n [1 0 ... 1 0]]", "left out"),
        ("A = [0 1;\n1 0", "Line 1: .* never closed"),
        ("A = [0 1; 1 0];\nx = [3 4 5];", "Line 2: this gives 3 sizes for 2 classes"),
        ("A = [[0, 1], [1, 0]] * f()", "Line 1: .* run"),
        ("\\begin{pmatrix}\n0&1&1\\\\\n1&0\\\\\n1&1&0\n\\end{pmatrix}", "Line 3: this row has 2"),
        ('{"nodes": [\n}', "Line 2, column 1"),
        (OURS % ('{"id": "a"}', ""), "“a” has no size"),
        (OURS % (f"{A}, {A}", ""), "Two classes are named “a”"),
        (OURS % ('{"id": "", "class_size": 3}', ""), "empty name"),
        (OURS % (A, '{"source": "a", "target": "z"}'), "“z”, which is not a class"),
        ('<graphml><graph>\n<edge source="a" target="b"/></graph></graphml>', "Line 2: .* “a”"),
        ("<graphml>\n<graph>\n</graphml>", "Line 3: this is not valid XML"),
        ("<html><body></body></html>", "not GraphML or GEXF"),
        ("<svg></svg>", "holds no instance"),
        ("graph {\na -- b\nc -- ;\n}", "Line 3: this is not valid DOT"),
        ('graph [\nnode [ id 1 label "a ]\n]', "Line 2: .* never closed"),
        ("*Vertices 2\n*Edges\n1 3", "Line 3: there is no vertex 3"),
        ("p edge 2 1\ne 1 3", "Line 2: there is no vertex 3"),
        ("%%MatrixMarket matrix coordinate real general\n2 3 1\n1 1 1", "Line 2: .* square"),
        (f"http://localhost/?g={link.encode(STUDY)[:-5]}", "damaged or cut short"),
        (b"\x89PNG\r\n\x1a\n", "holds no instance"),
        ("Höfe - Täler\nMärkte - ".encode() + b"\xe9", "Line 2: this is not valid UTF-8"),
        ('a,b\n"c,d\ne,f', "Line 2: .* never closed"),
        (b"\x80\x04\x95", "pickle"),
        (b"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x03", "binary"),
    ],
)
def test_the_message_names_the_place_and_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def bloated_workbook():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(MAX_UPLOAD_BYTES + 1))
    return file.getvalue()


def far_flung_workbook():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = book.active["XFD5000"] = 1
    book.save(file)
    return file.getvalue()


def workbook_with_an_entity():
    whole, file = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(whole)
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(file, "w") as copy:
        for name in source.namelist():
            head = b'<!DOCTYPE worksheet [<!ENTITY a "aaaa">]>' * ("sheet1" in name)
            copy.writestr(name, head + source.read(name))
    return file.getvalue()


ENTITIES = '<?xml version="1.0"?><!DOCTYPE graphml [<!ENTITY a %s>]><graphml>&a;</graphml>'
PAST_A_LIMIT = {
    "Pajek header": (lambda: "*Vertices 4000000000", "limit"),
    "DIMACS header": (lambda: "p edge 4000000000 1", "limit"),
    "Matrix Market header": (
        lambda: "%%MatrixMarket matrix coordinate real general\n4000000000 4000000000 1\n1 1 1",
        "limit",
    ),
    "Matrix Market entries": (
        lambda: "%%MatrixMarket matrix coordinate real general\n2 2 4000000000\n1 1 1",
        "promises",
    ),
    "sparse6 header": (lambda: ":~~~~~~~~", "limit"),
    "long path": (lambda: "".join(f"{i} {i + 1}\n" for i in range(100_000)), "limit"),
    "wide matrix": (lambda: ("0 1 " * 5000 + "\n") * 30, "limit"),
    "tall matrix": (lambda: "0 1 0 1 1 0\n" * 100_000, "at most 200 rows"),
    "tall nested lists": (lambda: "[" + "[0,1,0,1,1,0],\n" * 100_000 + "]", "limit"),
    "long list of pairs": (lambda: str([(i, i + 1) for i in range(100_000)]), "limit"),
    "nested brackets": (lambda: "[" * 100_000, "nested too deeply"),
    "nested JSON": (lambda: '{"nodes": ' + "[" * 100_000, "nested too deeply"),
    "nested XML": (lambda: "<graphml>" + "<a>" * 100_000, "nested too deeply"),
    "nested GML": (lambda: "graph [" + "a [" * 100_000, "nested too deeply"),
    "nested DOT": (lambda: "graph " + "{" * 100_000, "nested too deeply"),
    "entity": (lambda: ENTITIES % '"aaaa"', "entities"),
    "external entity": (lambda: ENTITIES % 'SYSTEM "other.xml"', "entities"),
    "link": (lambda: f"http://localhost/?g=1-{link.pack(bytes(20_000_000))}", "unpacks"),
    "gzip": (lambda: gzip.compress(bytes(1_000_000)) * 1000, "unpacks"),
    "workbook": (bloated_workbook, "unpacks"),
    "workbook entity": (workbook_with_an_entity, "cannot be read"),
    "far-flung workbook": (far_flung_workbook, "limit"),
    "upload": (lambda: bytes(MAX_UPLOAD_BYTES + 1), "20 MB"),
}


@pytest.mark.parametrize("case", PAST_A_LIMIT)
def test_past_a_limit_the_refusal_takes_little_memory(case):
    make, message = PAST_A_LIMIT[case]
    source = make()

    def refuse():
        with pytest.raises(InputError, match=message):
            read(source, max_classes=200, max_bytes=MAX_UPLOAD_BYTES)

    refuse()  # Loads the format's libraries.
    tracemalloc.start()
    try:
        refuse()
        assert tracemalloc.get_traced_memory()[1] < 30_000_000
    finally:
        tracemalloc.stop()


def test_paths_that_cannot_be_read(tmp_path):
    with (tmp_path / "huge.txt").open("wb") as file:
        file.truncate(MAX_FILE_BYTES + 1)
    for name, message in [("huge.txt", "200 MB"), ("absent.txt", "absent.txt: No such file")]:
        with pytest.raises(InputError, match=message):
            spartite.read(tmp_path / name)
    with pytest.raises(InputError, match="must be text or a Path"):
        spartite.read(3)
