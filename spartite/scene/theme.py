"""Inks: the names that shapes give their colours, and what they are on screen.

The hues are Okabe and Ito's, which stay apart under colour blindness. Their yellow is darkened on
white, where it would vanish. Classes share pictures with "accent" and "against", so violet and
brown stand in for those two hues. They never share one with coloured cycles.
"""

# Each colour in the light theme, and in the dark one.
_BASICS = {
    "paper": ("#ffffff", "#14181f"),
    "ink": ("#1a1f27", "#e8ebf0"),
    "muted": ("#5f6877", "#a0a9b8"),
    "faint": ("#aab1bc", "#586273"),
    "accent": ("#0072b2", "#56b4e9"),  # What matters now.
    "against": ("#c55200", "#f58a47"),  # What is taken back or goes wrong.
}
_CLASSES = (
    ("#e69f00", "#e69f00"),
    ("#56b4e9", "#3d74e0"),
    ("#009e73", "#14b88a"),
    ("#cc79a7", "#dd8cb9"),
    ("#7d55c7", "#b9a0f5"),
    ("#8c5a2b", "#a9835c"),
    ("#b8a900", "#f0e442"),
    ("#6b7280", "#a8b0bd"),
)
_CYCLES = (
    ("#0072b2", "#56b4e9"),
    ("#d55e00", "#f0772b"),
    ("#009e73", "#14b88a"),
    ("#b8568e", "#dd8cb9"),
    ("#c78500", "#f0e442"),
    ("#3c4350", "#c9cfd9"),
)


def class_ink(number: int) -> str:
    return f"class{number % len(_CLASSES)}"


def cycle_ink(number: int) -> str:
    return f"cycle{number % len(_CYCLES)}"


_INKS = (
    _BASICS
    | {class_ink(number): colours for number, colours in enumerate(_CLASSES)}
    | {cycle_ink(number): colours for number, colours in enumerate(_CYCLES)}
)
LIGHT = {ink: light for ink, (light, _) in _INKS.items()}
DARK = {ink: dark for ink, (_, dark) in _INKS.items()}
