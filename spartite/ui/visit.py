"""What one browser tab has open. Streamlit's runs and the direct requests both work on it."""

import functools
import math
import threading
import uuid
from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal
from weakref import WeakValueDictionary

from spartite.errors import InputError
from spartite.examples import without_borrowed_title
from spartite.formats import link
from spartite.instance import MAX_APP_CLASSES, Instance, check_class_count
from spartite.solver import Run, construct
from spartite.story.steps import Shares
from spartite.ui.drawing import example_name, instance_of

TIME_LIMIT = 5.0  # Seconds for the search that small classes or a goal may need.
EDITOR_PAGE = "Draw"
_FARTHEST_DRAG = 100.0  # In widths or heights of the panel.

# By id. A visit lasts as long as Streamlit keeps its session.
VISITS: WeakValueDictionary[str, "Visit"] = WeakValueDictionary()


def _random_id() -> str:
    return uuid.uuid4().hex


@dataclass(frozen=True)
class Version:
    """An instance, and the numbers by which the browser tells it from earlier ones."""

    instance: Instance
    # New whenever the instance is set from outside the editor; older edits then no longer apply.
    origin: str = field(default_factory=_random_id)
    revision: int = 0  # Of the last edit under this origin.

    @property
    def stamp(self) -> str:
        return f"{self.origin} {self.revision}"

    @functools.cached_property
    def query(self) -> dict[str, str]:
        """The query parameters of a link to the instance."""
        name = example_name(self.instance)
        return {"example": name} if name else {"g": link.encode(self.instance)}


class _Solving:
    """Of requests that come together, the first solves and the others wait for it."""

    def __init__(self, problem: Instance) -> None:
        self.problem = problem
        self._run: Run | None = None
        self._lock = threading.Lock()

    def run(self) -> Run:
        with self._lock:
            self._run = self._run or shared_run(self.problem)
            return self._run


@dataclass
class Visit:
    version: Version
    id: str = field(default_factory=_random_id)
    source: Literal["address", "broken link", "app"] = "address"  # Of the version's origin.
    # What Undo should bring back, after changes that were made away from the editor.
    replaced: Instance | None = None
    page: str = ""
    arrival: dict[str, str] = field(default_factory=dict)  # The query on coming to this page.
    page_states: dict[str, Any] = field(default_factory=dict)
    # Where the dots of the pyvis view were dragged to, by `View.by_cycle`, and in which instance.
    dragged: tuple[Instance, dict[bool, Shares]] | None = None
    is_connected: bool = True
    # The browser's address lags behind ours, so one that we wrote lately is not a new request.
    seen: deque[int] = field(default_factory=lambda: deque(maxlen=256))
    written: dict[str, str] = field(default_factory=dict)
    problem: str = ""
    notice: str = ""
    _solving: _Solving | None = None
    _lock: threading.RLock = field(default_factory=threading.RLock)

    def __post_init__(self) -> None:
        VISITS[self.id] = self

    @property
    def instance(self) -> Instance:
        return self.version.instance

    @property
    def drag_stamp(self) -> str:
        return str(hash(tuple(self.dragged_in(self.instance).items())))

    def dragged_in(self, instance: Instance) -> dict[bool, Shares]:
        dragged = self.dragged
        return dragged[1] if dragged and dragged[0] == instance else {}

    def keep_dragged(self, by_cycle: bool, shares: Sequence[Sequence[float]]) -> None:
        """They last while the instance does. No `shares` bring back the automatic layout."""
        instance, bounded = self.instance, tuple((_bounded(x), _bounded(y)) for x, y in shares)
        layouts = self.dragged_in(instance) | {by_cycle: bounded}
        self.dragged = instance, {view: kept for view, kept in layouts.items() if kept}

    def open(self, instance: Instance) -> None:
        """One step that the editor can undo. Raises InputError past the app's limit of classes."""
        check_class_count(instance.class_count, MAX_APP_CLASSES)
        with self._lock:
            self.replaced = None if self.page == EDITOR_PAGE else self.replaced or self.instance
            self.version, self.source = Version(without_borrowed_title(instance)), "app"

    def receive_edit(self, edit: Mapping[str, Any]) -> None:
        """Take a drawing from the editor. It may be offered many times, and is applied once."""
        with self._lock:
            origin, revision = edit["origin"], edit["revision"]
            if origin != self.version.origin or revision <= self.version.revision:
                return
            try:
                self.version = Version(instance_of(edit["drawing"]), origin, revision)
                self.replaced = None
            except InputError as error:
                self.problem = str(error)
                self.open(self.instance)

    def run_on(self, instance: Instance) -> Run:
        """The verified run. Check `is_exact`: there is a time limit.

        The latest is kept, so that all pages show the same run even if it was cut short.
        """
        problem = problem_of(instance)
        with self._lock:
            solving = self._solving
            if solving is None or solving.problem != problem:
                solving = _Solving(problem)
                if problem == problem_of(self.instance):
                    self._solving = solving
        return replace(solving.run(), instance=instance)


def _bounded(share: float) -> float:
    return max(-_FARTHEST_DRAG, min(_FARTHEST_DRAG, share)) if math.isfinite(share) else 0.0


def problem_of(instance: Instance) -> Instance:
    """Without all that the solver does not read."""
    count = instance.class_count
    names = tuple(map(str, range(1, count + 1)))
    return replace(instance, names=names, positions=(None,) * count, title="")


def shared_run(problem: Instance) -> Run:
    """Exact runs are kept for all visitors. One that a busy moment cut short is not."""
    kept = _exact_run_of(problem)
    if kept:
        return kept[0]
    run = construct(problem, time_limit=TIME_LIMIT)
    if run.is_exact:
        kept.append(run)
    return run


@functools.lru_cache(maxsize=32)
def _exact_run_of(problem: Instance) -> list[Run]:
    """The place for it, empty at first."""
    return []
