"""The form as it was typed, and the study that it asks for."""

import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass

from spartite.errors import InputError
from spartite.experiments import Preset, Study, plan_study
from spartite.formats.numbers import count_from
from spartite.instance import Instance, quoted

# Lower than the command line's limits: the charts must stay legible, and the server is shared.
MOST_PROBABILITIES = 10
MOST_SCALES = 20
MOST_EDGES = 500_000
LONGEST_FIELD = 600

_SCALES = re.compile(r"([0-9]{1,9})(?:-([0-9]{1,9}))?")
# A comma between digits is a decimal comma, unless one of the two numbers has a point.
_SEPARATOR = re.compile(r";|(?<![\d\\]),|(?<!\\),(?!\d)|,(?=\d+\.)")


@dataclass(frozen=True)
class Request:
    """The fields have the names of the command's options, and so do those of a link.

    These defaults are probabilities for every n.
    """

    p: str = "2 log n / n; n^-0.25; 0.7"
    samples: str = "1,000"
    scale: str = "1, 2, 3, 4"
    seed: str = "0"

    def study(self, instance: Instance) -> Study:
        """Raises InputError, or SolveTimeout if small classes make K_x itself too hard."""
        for text in asdict(self).values():
            if len(text) > LONGEST_FIELD:
                raise InputError(f"{quoted(text)} is longer than {LONGEST_FIELD} characters.")
        if not instance.vertex_count:
            raise InputError("The graph has no vertex. Add a class on the Draw page.")
        study = plan_study(
            instance,
            _probabilities(self.p),
            count_from(self.samples, "The number of samples"),
            _scales(self.scale),
            count_from(self.seed.strip() or "0", "The seed"),
        )
        densest = max(study.settings, key=lambda setting: setting.expected_edges)
        if densest.expected_edges > MOST_EDGES:
            raise InputError(
                f"With n = {densest.n:,} and p = {densest.expression}, a graph has about "
                f"{densest.expected_edges:,.0f} edges, and this page's limit is {MOST_EDGES:,}. "
                "The command “spartite study” goes further."
            )
        return study


def linked_request(query: Mapping[str, str]) -> Request:
    return Request(**{name: query[name] for name in asdict(Request()) if name in query})


def preset_request(preset: Preset) -> Request:
    scales = ", ".join(map(str, preset.scales))
    return Request("; ".join(preset.probabilities), f"{preset.samples:,}", scales)


def _probabilities(text: str) -> list[str]:
    parts = _SEPARATOR.split(re.sub(r"(\.\d+),", r"\1;", text))
    distinct = [part for part in dict.fromkeys(" ".join(part.split()) for part in parts) if part]
    if len(distinct) > MOST_PROBABILITIES:
        raise InputError(
            f"There are {len(distinct)} probabilities, and the limit is {MOST_PROBABILITIES}."
        )
    return distinct


def _scales(text: str) -> list[int]:
    scales: set[int] = set()
    for part in re.findall(r"[^,;\s]+", re.sub(r"\s*(-|–|\.\.+)\s*", "-", text)):
        found = _SCALES.fullmatch(part)
        span = range(int(found[1]), int(found[2] or found[1]) + 1) if found else ()
        if not span:
            raise InputError(
                f"The scales must be whole numbers, such as 1, 2, 4 or 1-5, not {quoted(text)}."
            )
        scales.update(span[: MOST_SCALES + 1])
    if len(scales) > MOST_SCALES:
        raise InputError(f"There can be at most {MOST_SCALES} scales.")
    return sorted(scales) or [1]
