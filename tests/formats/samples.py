"""One small graph, as many programs write it and many people type it.

It is the path 1–2–3–4–5 with a loop at 2 and the chord 1–3. Its sizes, where given, are SIZES.
"""

import gzip
import io
import json

import networkx as nx
import numpy as np
import scipy.io
import scipy.sparse

EDGES = ((0, 1), (0, 2), (1, 1), (1, 2), (2, 3), (3, 4))
SIZES = (5, 4, 7, 3, 12)
GRAPH = nx.Graph(EDGES)
MATRIX = nx.to_numpy_array(GRAPH, range(5), dtype=int)
NAMED = nx.relabel_nodes(GRAPH, dict(enumerate("abcde")))
nx.set_node_attributes(NAMED, dict(zip("abcde", SIZES, strict=True)), "class_size")


def rows(cell, row):
    return row.join(cell.join(map(str, entries)) for entries in MATRIX)


def pairs(pattern, between="\n", labels="12345"):
    return between.join(pattern.format(labels[i], labels[j]) for i, j in EDGES)


def written(write):
    file = io.BytesIO()
    write(file)
    return file.getvalue()


def labelled(pattern, cell):
    lines = zip("abcde", rows(cell, "\n").split("\n"), SIZES, strict=True)
    return "\n".join(pattern.format(*line) for line in lines)


AMPERSANDS = rows(" & ", " \\\\\n")
SIZE_LINES = "a: 5\nb: 4\nc: 7\nd: 3\ne: 12\n"

WITHOUT_SIZES = {
    "numpy print": str(MATRIX.astype(float)),
    "numpy repr": repr(MATRIX),
    "numpy booleans": repr(MATRIX > 0),
    "numpy savetxt": written(lambda file: np.savetxt(file, MATRIX, header="adjacency")),
    "nested lists": str(MATRIX.tolist()),
    "indented JSON rows": json.dumps(MATRIX.tolist(), indent=2),
    "python session": f">>> A\n{MATRIX!r}\n>>> ",
    "ipython": f"In [3]: A\nOut[3]: \n{MATRIX!r}",
    "python script": f"import numpy as np\n\nP = np.array({(MATRIX * 0.6).tolist()})  # blocks\n",
    "python edges": str(list(GRAPH.edges)),
    "networkx edge view": repr(GRAPH.edges),
    "networkx edge data": str(list(GRAPH.edges(data=True))),
    "networkx script": "G = nx.Graph()\n" + pairs("G.add_edge({}, {})"),
    "neighbours": str(nx.to_dict_of_lists(GRAPH)),
    "scipy print": str(scipy.sparse.csr_array(MATRIX)),
    "pandas print": "   a  b  c  d  e\n" + labelled("{}  {}", "  "),
    "pandas csv": ",0,1,2,3,4\n"
    + "\n".join(f"{i},{row}" for i, row in enumerate(rows(",", "\n").split())),
    "pandas edges": ",source,target\n"
    + "\n".join(f"{k},{i},{j}" for k, (i, j) in enumerate(EDGES)),
    "matlab literal": f"A = [{rows(', ', '; ')}];",
    "matlab lines": "A = [ % blocks\n" + rows(" ", "\n") + "];",
    "matlab display": ">> A\n\nA =\n\n     " + rows("     ", "\n     ") + "\n\n>> ",
    "matlab graph": "s = [1 1 2 2 3 4];\nt = [2 3 2 3 4 5];\nG = graph(s,t);",
    "r print": "     [,1] [,2] [,3] [,4] [,5]\n"
    + "\n".join(f"[{i},]    {row}" for i, row in enumerate(rows("    ", "\n").split("\n"), 1)),
    "r matrix": f"A <- matrix(c({rows(',', ', ')}), nrow = 5)",
    "r write.csv": '"","a","b","c","d","e"\n' + labelled('"{}",{}', ","),
    "r write.table": '"a" "b" "c" "d" "e"\n' + labelled('"{}" {}', " "),
    "mathematica": "{{" + rows(", ", "}, {") + "}}",
    "bmatrix": "\\[ A = \\begin{bmatrix}\n" + AMPERSANDS + "\n\\end{bmatrix}. \\]",
    "array": "$\\left(\\begin{array}{ccccc}" + AMPERSANDS + "\\\\ \\end{array}\\right)$",
    "latex rows": AMPERSANDS,
    "latex set": "$E = \\{" + pairs("(u_{}, u_{})", ", ") + "\\}$",
    "word equation": f"(■({rows('&', '@')}))",
    "no-break spaces": rows("\xa0", "\r\n"),
    "decimal commas": rows(" ", "\n").replace("1", "0,25"),
    "percentages": rows("\t", "\n").replace("1", "25%"),
    "ticks": ",a,b,c,d,e\n" + labelled("{},{}", ",").replace("1", "x").replace("0", ""),
    "excel separator hint": "sep=;\n" + rows(";", "\n"),
    "trailing separators": rows(",", ",\n") + ",",
    "offset on a sheet": ",,,,,,\n,," + rows(",", "\n,,"),
    "count above the matrix": "5\n" + rows(" ", "\n"),
    "rows of digits": rows("", "\n"),
    "lower triangle": "0\n1 1\n1 1 0\n0 0 1 0\n0 0 0 1 0",
    "dashes": pairs("{} - {}", labels="abcde"),
    "tight dashes": pairs("{}-{}", ", "),
    "en dashes in bullets": pairs("•\t{} – {}", labels="abcde"),
    "arrows": pairs("{} -> {};"),
    "chains": "a - b - c - d - e\nb - b\na - c",
    "bracketed pairs": pairs("({}, {})"),
    "braced pairs": pairs("{{{},{}}}", ", "),
    "from 0": pairs("{} {}", labels="01234"),
    "snap": "# Nodes: 5 Edges: 6\n# FromNodeId\tToNodeId\n" + pairs("{}\t{}"),
    "total row": "from,to,weight\n" + pairs("{},{},1") + "\nTotal,,6",
    "cell of two lines": "from,to\n" + pairs("{},{}", labels=['"New\nYork"', *"bcde"]),
    "r edges": "V1,V2\n" + pairs("{},{}", labels="abcde"),
    "julia": "5×5 Matrix{Int64}:\n " + rows("  ", "\n "),
    "drawn brackets": "⎡" + rows(" ", "⎥\n⎢") + "⎦",
    "matlab without brackets": rows(" ", "; "),
    "symbols": "\\begin{pmatrix}" + AMPERSANDS.replace("1", "p_{ij}") + "\\end{pmatrix}",
    "counts first": "5 6\n" + pairs("{} {}"),
    "networkx edgelist": "\n".join(nx.generate_edgelist(GRAPH)),
    "savetxt edges": written(lambda file: np.savetxt(file, EDGES)),
    "gzip": gzip.compress(pairs("{} {}").encode(), mtime=0),
    "d3": json.dumps(
        {
            "nodes": [{"name": name} for name in "abcde"],
            "links": [{"source": i, "target": j} for i, j in EDGES],
        }
    ),
    "pajek": written(lambda file: nx.write_pajek(GRAPH, file)),
    "pajek lists": "*VERTICES 5\n*Edgeslist\n1 2 3\n2 2 3\n4 3 5",
    "pajek matrix": "*Vertices 5\n*Matrix\n" + rows(" ", "\n"),
    "dimacs": "c a sample\np edge 5 6\n" + pairs("e {} {}"),
    "dimacs arcs": "p sp 5 6\n" + pairs("a {} {} 7"),
    "matrix market": written(lambda file: scipy.io.mmwrite(file, scipy.sparse.coo_array(MATRIX))),
    "dense matrix market": written(lambda file: scipy.io.mmwrite(file, MATRIX)),
    "sparse6": nx.to_sparse6_bytes(GRAPH),
    "bare sparse6": nx.to_sparse6_bytes(GRAPH, header=False),
    "dot": "/* S */ strict Graph {\nrankdir=LR; node [shape=box]\n"
    "a -- {b c}; b -- b -- c:n -- d [color=red]\nsubgraph s { d -- e }\n}",
    "igraph gml": 'Creator "igraph"\nVersion 1\ngraph\n[\n directed 0\n'
    + "".join(f" node\n [\n id {i}\n ]\n" for i in range(1, 6))
    + pairs(" edge\n [\n source {}\n target {}\n ]")
    + "\n]",
}

WITH_SIZES = {
    "text form": SIZE_LINES + pairs("{} - {}", labels="abcde"),
    "sizes last": pairs("{} {}", labels="abcde") + "\n" + SIZE_LINES,
    "sizes above a table": SIZE_LINES + "Source,Target\n" + pairs("{},{}", labels="abcde"),
    "headed parts": "Sizes:\na = 5, b = 4, c = 7, d = 3, e = 12\nEdges:\n"
    + pairs("{} -- {}  # an edge", labels="ABCDE"),
    "two tables": "name,size\n" + SIZE_LINES.replace(": ", ",") + "\nfrom,to\n"
    + pairs("{},{}", labels="abcde"),
    "size column first": "class\tsize\ta\tb\tc\td\te\n" + labelled("{0}\t{2}\t{1}", "\t"),
    "size row": ",a,b,c,d,e\n" + labelled("{},{}", ",") + "\nsize,5,4,7,3,12",
    "sizes under a matrix": rows(" ", "\n") + "\n\nsizes: 5 4 7 3 12",
    "size lines above a matrix": SIZE_LINES + "\n" + rows(" ", "\n"),
    "size lines below a matrix": ",a,b,c,d,e\n" + labelled("{},{}", ",") + "\n" + SIZE_LINES,
    "names on the right": "size,e,d,c,b,a,class\n"
    + "\n".join(",".join(row.split(",")[::-1]) for row in labelled("{},{},{}", ",").split()),
    "fenced JSON": f"```json\n{json.dumps(nx.node_link_data(NAMED))}\n```",
    "sizes without colons": SIZE_LINES.replace(":", "") + pairs("{} {}", labels="abcde"),
    "bare size row": rows(" ", "\n") + "\n5 4 7 3 12",
    "footnote": ";a;b;c;d;e;Size\n" + labelled("{};{};{}", ";") + "\n\nSource: our own survey",
    "markdown": "| | a | b | c | d | e | size |\n|---|---|---|---|---|---|---|\n"
    + labelled("| {} | {} | {} |", " | "),
    "tabular": "\\begin{tabular}{l|cccccr}\\toprule\n & $a$ & $b$ & $c$ & $d$ & $e$ & $x_i$ \\\\"
    + "\\midrule\n" + labelled("\\textbf{{{}}} & {} & {} \\\\", " & ") + "\\end{tabular}",
    "pmatrix and vector": "$x = (5, 4, 7, 3, 12)$ and \\begin{pmatrix}" + AMPERSANDS
    + "\\end{pmatrix}",
    "matlab": f"x = [5 4 7 3 12]';\nA = [{rows(' ', '; ')}];",
    "block model": f"sizes = {list(SIZES)}\nprobs = {(MATRIX / 4).tolist()}\n"
    "G = nx.stochastic_block_model(sizes, probs, seed=0)",
    "library example": f"S = nx.Graph({list(NAMED.edges)})\n"
    f"sizes = {dict(NAMED.nodes(data='class_size'))}",
    "node-link": json.dumps(nx.node_link_data(NAMED)),
    "older node-link": json.dumps(nx.node_link_data(NAMED, edges="links"), indent=1),
    "adjacency JSON": json.dumps(nx.adjacency_data(NAMED)),
    "cytoscape": json.dumps(nx.cytoscape_data(NAMED)),
    "graphml": written(lambda file: nx.write_graphml(NAMED, file)),
    "directed graphml": written(lambda file: nx.write_graphml(NAMED.to_directed(), file)),
    "gexf": written(lambda file: nx.write_gexf(NAMED, file)),
    "gexf 1.3": written(lambda file: nx.write_gexf(NAMED, file, version="1.3")),
    "gml": written(lambda file: nx.write_gml(NAMED, file)),
    "pydot": nx.nx_pydot.to_pydot(NAMED).to_string(),
}  # fmt: skip

SAMPLES = {
    name: sample.encode() if isinstance(sample, str) else sample
    for name, sample in (WITHOUT_SIZES | WITH_SIZES).items()
}
