"""Inks: the names that shapes give their colours, and what they are on screen.

The hues are Okabe and Ito's, which stay apart under colour blindness. Their yellow is darkened on
white, where it would vanish. Classes share pictures with "accent" and "against", so violet and
brown stand in for those two hues. They never share one with coloured cycles.
"""

from collections.abc import Sequence

_CLASSES_LIGHT = (
    "#e69f00",
    "#56b4e9",
    "#009e73",
    "#cc79a7",
    "#7d55c7",
    "#8c5a2b",
    "#b8a900",
    "#6b7280",
)
_CLASSES_DARK = (
    "#e69f00",
    "#3d74e0",
    "#14b88a",
    "#dd8cb9",
    "#b9a0f5",
    "#a9835c",
    "#f0e442",
    "#a8b0bd",
)
_CYCLES_LIGHT = ["#0072b2", "#d55e00", "#009e73", "#b8568e", "#c78500", "#3c4350"]
_CYCLES_DARK = ["#56b4e9", "#f0772b", "#14b88a", "#dd8cb9", "#f0e442", "#c9cfd9"]


def class_ink(number: int) -> str:
    return f"class{number % len(_CLASSES_LIGHT)}"


def cycle_ink(number: int) -> str:
    return f"cycle{number % len(_CYCLES_LIGHT)}"


def _palette(
    basics: dict[str, str], classes: Sequence[str], cycles: Sequence[str]
) -> dict[str, str]:
    return (
        basics
        | {class_ink(number): colour for number, colour in enumerate(classes)}
        | {cycle_ink(number): colour for number, colour in enumerate(cycles)}
    )


# "accent" marks what matters now, and "against" what is taken back or goes wrong.
LIGHT = _palette(
    {
        "paper": "#ffffff",
        "ink": "#1a1f27",
        "muted": "#5f6877",
        "faint": "#aab1bc",
        "accent": "#0072b2",
        "against": "#c55200",
    },
    _CLASSES_LIGHT,
    _CYCLES_LIGHT,
)
DARK = _palette(
    {
        "paper": "#14181f",
        "ink": "#e8ebf0",
        "muted": "#a0a9b8",
        "faint": "#586273",
        "accent": "#56b4e9",
        "against": "#f58a47",
    },
    _CLASSES_DARK,
    _CYCLES_DARK,
)
