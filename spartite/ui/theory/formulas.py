"""The current instance's own Z, linear program and solution, in KaTeX.

A large instance is cut short with dots, so that no formula outgrows the page.
"""

from collections.abc import Iterable, Sequence
from itertools import islice

from spartite.instance import Edge, Instance
from spartite.scene.text import Text, half_number, indexed, joined, name_text, say, shortened
from spartite.scene.theme import LIGHT, class_ink
from spartite.solver import Circuit, Counts, Run, doubled_degrees
from spartite.story.wording import is_symbol, walk_parts
from spartite.ui.katex import katex

MOST_ROWS = 8
MOST_COLUMNS = 10
_MOST_TERMS = 4
_MOST_VISITS = 20
_MOST_CIRCUITS = 4
_LONGEST_NAME = 6


class Formulas:
    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self._texts = [name_text(name) for name in instance.names]
        self.key: Text = ()  # Says so when symbols stand for the names.
        if any(len(name) > _LONGEST_NAME for name in instance.names):
            self._texts = [indexed("u", i + 1) for i in range(instance.class_count)]
            self.key = say("Here $u_i$ stands for class number $i$.")
        self._names = [katex(text) for text in self._texts]
        spans = [text[0] for text in self._texts]
        # Among u₁, u₂, … the number is enough: y₁ and c₁,₂.
        is_numbered = all(span.sub and span.text == spans[0].text for span in spans)
        self._indices = [span.sub for span in spans] if is_numbered else self._names
        self._most_columns = MOST_COLUMNS if all(map(is_symbol, self._texts)) else 5

    def incidence(self) -> str:
        """Z, with its rows and columns named."""
        edges = self.instance.edges[: self._most_columns - (3 if self.key else 0)]
        more = [r"\cdots"] if len(edges) < len(self.instance.edges) else []
        entries = (r"\textcolor{gray}{0}", r"\tfrac12", "1")
        header = ["Z", *(self._on("z", edge) for edge in edges), *more]
        rows = (
            [
                self._dotted(i) + self._full_name(i),
                *(entries[edge.count(i)] for edge in edges),
                *more,
            ]
            for i in range(self.instance.class_count)
        )
        return _array("l|" + "c" * (len(header) - 1), _cut(rows), header)

    def program(self) -> str:
        """Zc ≤ x, a row for each class that has an edge."""
        edges, sizes = self.instance.edges, self.instance.sizes
        rows = (
            [self._dotted(i), _sum(terms), r"\le", _number(size)]
            for i, size in enumerate(sizes)
            if (terms := [self._share(e) for e in edges if i in e])
        )
        goal = [r"\max", _sum([self._on("c", edge) for edge in edges]), "", ""]
        return _array("lrcr", _cut(rows), goal)

    def folded(self, counts: Counts) -> str:
        """c = φ(d), on the edges where it is positive."""
        edges = sorted(counts)
        header = [self._on("c", edge) for edge in edges]
        return self._grid(header, [(r"\phi(d)", [_number(counts[edge]) for edge in edges])])

    def used(self, *stages: tuple[str, Counts]) -> str:
        """A row of y = Zc for each stage, above one of x."""
        count = self.instance.class_count
        rows = [
            (title, [katex(half_number(degree)) for degree in doubled_degrees(count, counts)])
            for title, counts in stages
        ]
        rows.append(("x", [_number(size) for size in self.instance.sizes]))
        return self._grid([self._dotted(i) for i in range(count)], rows)

    def degrees(self, counts: Counts) -> str:
        degrees = doubled_degrees(self.instance.class_count, counts)
        header = [self._dotted(i) for i in range(len(degrees))]
        return self._grid(header, [(r"\deg_M", [_number(degree) for degree in degrees])])

    def cut(self, run: Run) -> str:
        """n* from the bottleneck."""
        sides = run.bottleneck, run.bottleneck_neighbours
        inside, around = (_number(sum(self.instance.sizes[i] for i in side)) for side in sides)
        sets = [rf"\{{{_listed([self._names[i] for i in side], ',')}\}}" for side in sides]
        lines = [
            rf"I &= {sets[0]}",
            rf"N(I) &= {sets[1]}",
            rf"n^* &= {_number(self.instance.vertex_count)} - ({inside} - {around})"
            rf" = {_number(run.lp_value)}",
        ]
        return _aligned(lines)

    def circuits(self, circuits: Sequence[Circuit]) -> str:
        lines = [
            rf"\mathcal E_{{{number if circuits[1:] else ''}}} &= {katex(self._walk(circuit))}"
            for number, circuit in enumerate(circuits[:_MOST_CIRCUITS], start=1)
        ]
        if len(circuits) > _MOST_CIRCUITS:
            lines.append(r"&\;\;\vdots")
        return _aligned(lines)

    def _walk(self, circuit: Circuit) -> Text:
        are_symbols = all(map(is_symbol, self._texts))
        most = _MOST_VISITS if are_symbols else 6
        parts = walk_parts(circuit.walk, self._texts, circuit.length < most)
        shown: list[Text] = []
        while parts and sum(map(len, shown)) < most:
            shown.append(parts.pop(0))
        if parts:
            shown.append(say("$…$"))
        home = self._texts[circuit.walk[0].classes[0]]
        return joined([*shown, home], say("" if are_symbols else "–"))

    def _grid(self, header: Sequence[str], rows: Sequence[tuple[str, Sequence[str]]]) -> str:
        widest = max((len(cell) for _, cells in rows for cell in cells), default=0)
        most = self._most_columns if widest < 12 else 3
        more = [r"\cdots"] if len(header) > most else []
        top = ["", *header[:most], *more]
        lines = [[title, *cells[:most], *more] for title, cells in rows]
        return _array("r|" + "c" * (len(top) - 1), lines, top)

    def _share(self, edge: Edge) -> str:
        """What the edge adds to y at either end."""
        return self._on("c", edge) if edge[0] == edge[1] else r"\tfrac12" + self._on("c", edge)

    def _on(self, letter: str, edge: Edge) -> str:
        return f"{letter}_{{{self._indices[edge[0]]},{self._indices[edge[1]]}}}"

    def _full_name(self, i: int) -> str:
        name = say("{}", shortened(self.instance.names[i], 18))
        return rf"\;\footnotesize {katex(name)}" if self.key else ""

    def _dotted(self, i: int) -> str:
        return rf"\textcolor{{{LIGHT[class_ink(i)]}}}{{\bullet}}\,{self._names[i]}"


def _number(value: int) -> str:
    return katex(say("${}$", value))


def _sum(terms: Sequence[str]) -> str:
    return _listed(terms, "+", _MOST_TERMS if max(map(len, terms)) < 24 else 2)


def _listed(items: Sequence[str], separator: str, most: int = _MOST_TERMS) -> str:
    if len(items) > most + 1:
        items = [*items[: most - 1], r"\dots", items[-1]]
    return f" {separator} ".join(items)


def _cut(rows: Iterable[Sequence[str]]) -> list[Sequence[str]]:
    shown = list(islice(rows, MOST_ROWS + 1))
    return shown if len(shown) <= MOST_ROWS else [*shown[:-1], [r"\;\vdots"]]


def _array(columns: str, rows: Iterable[Sequence[str]], header: Sequence[str]) -> str:
    body = r" \\ ".join(" & ".join(row) for row in rows)
    return (
        rf"\def\arraystretch{{1.25}}\begin{{array}}{{{columns}}}"
        rf"{' & '.join(header)} \\ \hline {body}\end{{array}}"
    )


def _aligned(lines: Sequence[str]) -> str:
    return r"\begin{aligned}" + r" \\ ".join(lines) + r"\end{aligned}"
