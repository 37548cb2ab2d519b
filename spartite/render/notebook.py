"""HTML for a notebook's cell. All but the player shows even in a notebook that is not trusted."""

from collections.abc import Iterable
from html import escape

from spartite.render.assets import data_url
from spartite.render.figure.compose import Figure
from spartite.render.figure.export import figure_file
from spartite.scene.text import Span, Text, plain

_PIXELS_PER_POINT = 1.8  # A screen is farther from the eye than a page.
_PLAYER_HEIGHT = 560  # Pixels.


def sentence_html(*sentences: Text) -> str:
    return _paragraph(" ".join("".join(map(_span, sentence)) for sentence in sentences))


def remarks_html(remarks: Iterable[str]) -> str:
    words = escape(" ".join(filter(None, remarks)))
    return _paragraph(f"<small>{words}</small>") if words else ""


def figure_html(figure: Figure) -> str:
    """On white, since its inks are those of paper whatever the notebook's theme."""
    source = data_url("image/svg+xml", figure_file(figure, "svg"))
    width = round(figure.size[0] * _PIXELS_PER_POINT)
    return (
        f'<img src="{source}" alt="{escape(plain(figure.caption))}" width="{width}" '
        'style="max-width: 100%; height: auto; padding: 8px; background-color: white">'
    )


def player_html(page: str, title: str) -> str:
    """A frame keeps the player's keys, styles and scripts apart from the notebook's and others'."""
    return (
        f'<iframe title="{escape(title)}" sandbox="allow-scripts allow-forms" allow="fullscreen *" '
        f'style="width: 100%; height: {_PLAYER_HEIGHT}px; border: 0" '
        f'srcdoc="{escape(page)}"></iframe>'
    )


def _paragraph(content: str) -> str:
    """The classes keep MathJax 2 and 3 from taking the dollars in a name for maths."""
    return f'<p class="tex2jax_ignore mathjax_ignore">{content}</p>'


def _span(span: Span) -> str:
    words = f"<i>{escape(span.text)}</i>" if span.kind == "variable" else escape(span.text)
    scripts = {"sub": span.sub, "sup": span.sup}
    tags = (f"<{tag}>{escape(script)}</{tag}>" for tag, script in scripts.items() if script)
    return words + "′" * span.primes + "".join(tags)
