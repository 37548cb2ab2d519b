"""A caption that states what the panels show, the instance and the result."""

from collections.abc import Sequence

from spartite.instance import Instance
from spartite.plurals import counted
from spartite.render.figure.settings import Panel
from spartite.render.figure.sheet import letter
from spartite.scene.shapes import Label, MatrixShape
from spartite.scene.text import Text, joined, name_text, say
from spartite.solver import Run
from spartite.story import stage_named
from spartite.story.result import caption_sentence
from spartite.story.steps import Step
from spartite.story.wording import chained, listed

_MOST_CLASSES_LISTED = 12
_MOST_EDGES_LISTED = 12


def caption_of(run: Run, shown: Sequence[tuple[Panel, Step]]) -> Text:
    """A panel's `step` is None here if it is the last of its stage."""
    sentences = [
        (say("({}) ", letter(number)) if len(shown) > 1 else ()) + _subject(panel, step)
        for number, (panel, step) in enumerate(shown)
    ]
    sentences += [
        *_about_instance(run.instance, _shows_skeleton(run.instance, shown)),
        caption_sentence(run),
    ]
    notes = dict.fromkeys(note for _, step in shown for note in step.notes)
    sentences += [say("{}", note.text) for note in notes if note.kind != "unmet"]
    return joined(sentences, say(" "))


def _subject(panel: Panel, step: Step) -> Text:
    stage = stage_named(panel.stage)
    under_way = step.under_way or stage.under_way
    subject = (step.subject if panel.step is None else under_way) or stage.subject
    shapes = step.scene.shapes
    if any(isinstance(shape, MatrixShape) for shape in shapes):
        subject += say(", with the incidence matrices $Z$ and $Ẑ$")
    if panel.step is not None:
        return say("{}. {}", subject, step.sentence)
    if any(shape.role == "spare" for shape in shapes):
        subject += say("; left-over vertices of $K_x$ are hollow")
    return say("{}.", subject)


def _shows_skeleton(instance: Instance, shown: Sequence[tuple[Panel, Step]]) -> bool:
    """With every name, so that the reader can tell its edges from the picture."""
    return any(
        sum(isinstance(shape, Label) and shape.role == "name" for shape in step.scene.shapes)
        == instance.class_count
        for panel, step in shown
        if panel.stage == "skeleton"
    )


def _about_instance(instance: Instance, is_drawn: bool) -> list[Text]:
    names = [name_text(name) for name in instance.names]
    if not 0 < len(names) <= _MOST_CLASSES_LISTED:
        classes, edges = counted(len(names), "class"), counted(len(instance.edges), "edge")
        return [say("Here $S$ has {} and {}.", classes, edges)]
    form = "The classes {} have sizes {}." if len(names) > 1 else "The class {} has size {}."
    sizes = say(form, listed(names, _MOST_CLASSES_LISTED), _size_vector(instance.sizes))
    return [sizes] if is_drawn else [say("Here $S$ has {}.", _edges(instance, names)), sizes]


def _size_vector(sizes: Sequence[int]) -> Text:
    """A formula cannot break across lines, so long numbers are prose."""
    if max(sizes) >= 1000:
        return say("$x =$ ({})", joined([say("{}", size) for size in sizes], say("; ")))
    return say("$x = ({})$", joined([say("${}$", size) for size in sizes], say("$, $")))


def _edges(instance: Instance, names: Sequence[Text]) -> Text:
    if not 0 < len(instance.edges) <= _MOST_EDGES_LISTED:
        return say("{}", counted(len(instance.edges), "edge"))
    pairs = [chained([names[i], names[j]]) for i, j in instance.edges if i != j]
    looped = [names[i] for i, j in instance.edges if i == j]
    kinds = (("the edge", "the edges", pairs), ("a loop at", "loops at", looped))
    parts = [
        say("{} {}", several if len(items) > 1 else one, listed(items, _MOST_EDGES_LISTED))
        for one, several, items in kinds
        if items
    ]
    return joined(parts, say(", and "))
