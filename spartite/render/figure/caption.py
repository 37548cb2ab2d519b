"""A caption that states what the panels show, the instance and the result."""

import re
import textwrap
from collections.abc import Sequence

from spartite.instance import Instance
from spartite.render.figure.settings import Panel
from spartite.render.figure.sheet import letter
from spartite.render.latex import latex_text
from spartite.scene.shapes import Matrix
from spartite.scene.text import Text, joined, name_text, say
from spartite.solver import Run
from spartite.story.result import result_sentence
from spartite.story.steps import Step
from spartite.story.wording import chained, counted, listed

_MOST_CLASSES_LISTED = 12
_MOST_EDGES_LISTED = 12

# What the last step of each stage shows.
_SUBJECTS = {
    "skeleton": "The skeleton $S$",
    "blowup": "The complete $S$-partite graph $K_x$",
    "bipartite": "The skeleton $S$ and its bipartite graph $B$",
    "matching": "A maximum $b$-matching $d$ of $B$",
    "rounding": "The support $S_c$ of the edge counts $c$",
    "multigraph": "The multigraph $M$",
    "euler": "An Euler circuit in each component of $M$",
    "cycles": "The cycles in $K_y$",
}
_UNDER_WAY = _SUBJECTS | {
    "blowup": "Building $K_x$ from $S$",
    "matching": "Finding a maximum $b$-matching $d$ of $B$",
    "rounding": "Rounding the edge counts $c$",
    "multigraph": "Building the multigraph $M$",
    "euler": "Finding the Euler circuits of $M$",
    "cycles": "Lifting the Euler circuits to $K_y$",
}


def caption_of(run: Run, shown: Sequence[tuple[Panel, Step]]) -> Text:
    """A panel's `step` is None here if it is the last of its stage."""
    sentences = [
        say("({}) ", letter(number)) * (len(shown) > 1) + _subject(panel, step)
        for number, (panel, step) in enumerate(shown)
    ]
    sentences += [_instance_sentence(run.instance), _result(run)]
    notes = (note for _, step in shown for note in re.split(r"(?<=\.) ", step.note) if note)
    sentences += [say("{}", note) for note in dict.fromkeys(notes) if "do not fit" not in note]
    return joined(sentences, say(" "))


def figure_environment(caption: Text, stem: str, is_fragment: bool = False) -> str:
    """The picture goes in at its own size, so that its type does too."""
    stem = file_stem(stem)
    picture = rf"\input{{{stem}.tex}}" if is_fragment else rf"\includegraphics{{{stem}}}"
    lines = textwrap.wrap(
        rf"\caption{{{latex_text(caption)}}}",
        88,
        subsequent_indent="  ",
        break_long_words=False,
        break_on_hyphens=False,
    )
    body = [r"\centering", picture, *lines, rf"\label{{fig:{stem}}}"]
    return "\n".join([r"\begin{figure}", *(f"  {line}" for line in body), "\\end{figure}\n"])


def file_stem(words: str) -> str:
    """Safe in LaTeX and on every file system."""
    return re.sub(r"[^A-Za-z0-9_]+", "-", words)[:80].strip("-") or "figure"


def _subject(panel: Panel, step: Step) -> Text:
    subject = say((_SUBJECTS if panel.step is None else _UNDER_WAY)[panel.stage])
    shapes = step.scene.shapes
    if any(isinstance(shape, Matrix) for shape in shapes):
        subject += say(", with the incidence matrices $Z$ and $Ẑ$")
    if panel.step is not None:
        return say("{}. {}", subject, step.sentence)
    if panel.stage == "cycles" and any(shape.id.endswith(":walked") for shape in shapes):
        subject = say("The Euler circuits of $M$ and the cycles that they lift to in $K_y$")
    if any(shape.role == "spare" for shape in shapes):
        subject += say("; left-over vertices of $K_x$ are hollow")
    return say("{}.", subject)


def _instance_sentence(instance: Instance) -> Text:
    names, edges = [name_text(name) for name in instance.names], instance.edges
    if not 0 < len(names) <= _MOST_CLASSES_LISTED:
        return say(
            "Here $S$ has {} and {}.", counted(len(names), "class"), counted(len(edges), "edge")
        )
    separator = "; " if max(instance.sizes) >= 1000 else ", "
    sizes = joined([say("{}", size) for size in instance.sizes], say(separator))
    links = counted(len(edges), "edge")
    if 0 < len(edges) <= _MOST_EDGES_LISTED:
        pairs = listed([chained([names[i], names[j]]) for i, j in edges], _MOST_EDGES_LISTED)
        links = say("the edge{} {}", "s" * (len(edges) > 1), pairs)
    return say(
        "Here $S$ has {}, and {} {} $x =$ ({}).",
        links,
        joined(names, say(", ")),
        "have sizes" if len(names) > 1 else "has size",
        sizes,
    )


def _result(run: Run) -> Text:
    first, *rest = result_sentence(run)
    words = say("{}{}", first.text[:1].lower(), first.text[1:])
    return say("A largest 2-regular subgraph of $K_x$ covers {}{}.", words, tuple(rest))
