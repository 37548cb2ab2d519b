"""DOT is read as Graphviz reads it."""

import json
import shutil
import subprocess

import pytest

from tests.formats.graphs import named_edges, read

GRAPHS = [
    'graph G { graph [name="Demo"]; a -- b }',
    'graph "the \\"big\\" one" { a -- b }',
    "graph { a,b -- c,d -- e }",
    "graph { subgraph L {a b} subgraph R {c d} subgraph L {} -- subgraph R {} }",
    "digraph { a -> {b {c d}} -> e; {f -> g} -> a }",
    'graph { a [label="&alpha;"]; b [label="R&amp;D"]; c [label="x & y"]; a -- b -- c }',
    "graph { a [label=<u<SUB>1</SUB>>]; b [label=<<B>&beta;</B><SUP>2</SUP>>]; a -- b }",
    'graph { node [label="v\\N"]; 1 -- 2; node [label="\\N"]; 2 -- 3 }',
    'graph { a; subgraph { node [label="inner"]; a -- b } b -- c }',
    'graph { -1 -- .5 -- 2; "2" -- "a" + "b" }',
    'strict GRAPH { a:p:n -- b:s [x=1; y=2][z=3]; size="4,4"\n#line\n/* c -- d */ é -- a // e\n}',
    'graph { "a\\\nb" -- "c\\"d"; <e> -- e }',
    'graph { "&alpha;" -- b; "node" -- b }',
    "graph { a--b--a; c }",
]


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
@pytest.mark.parametrize("text", GRAPHS)
def test_the_classes_and_edges_are_those_that_graphviz_draws(text):
    done = subprocess.run(["dot", "-Tjson"], input=text.encode(), capture_output=True, check=True)
    drawn = json.loads(done.stdout)
    labels = {
        node["_gvid"]: "".join(part.get("text", "") for part in node["_ldraw_"])
        for node in drawn["objects"][drawn["_subgraph_cnt"] :]
    }
    instance = read(text).instance
    assert sorted(instance.names) == sorted(labels.values())
    edges = {frozenset((labels[edge["tail"]], labels[edge["head"]])) for edge in drawn["edges"]}
    assert named_edges(instance) == edges
