"""The steps of the proof: each idea, and what it comes to on the current instance."""

from collections.abc import Callable
from dataclasses import dataclass

from spartite.plurals import counted
from spartite.scene.text import Text, name_text, say
from spartite.solver import Run
from spartite.story.result import bottleneck_sentence, reason_sentence, result_sentence
from spartite.story.wording import chained, listed
from spartite.ui.theory.formulas import Formulas

# Formulas in KaTeX, and a sentence below them.
Filled = tuple[list[str], Text]


@dataclass(frozen=True)
class ProofStep:
    title: str
    idea: str  # Markdown.
    stage: str
    filled: Callable[[Run, Formulas], Filled]


def _cone(run: Run, formulas: Formulas) -> Filled:
    instance = run.instance
    rows, columns = counted(instance.class_count, "class"), counted(len(instance.edges), "edge")
    return [formulas.incidence()], say("{} and {}. {}", rows, columns, formulas.key)


def _program(run: Run, formulas: Formulas) -> Filled:
    if not run.instance.edges:
        return [], say("$S$ has no edge, so the cone is the point 0.")
    return [formulas.program()], say("The maximum is $n^* = {}$.", run.lp_value)


def _whole(run: Run, formulas: Formulas) -> Filled:
    instance = run.instance
    sentence = say(
        "$B$ has {} and {}. Its maximum flow folds back into {}.",
        counted(2 * instance.class_count, "node"),
        counted(2 * len(instance.edges) - instance.loop_count, "edge"),
        say("this $c$, which is 0 elsewhere" if run.folded else "$c = 0$"),
    )
    return [formulas.folded(run.folded)] if run.folded else [], sentence


def _cut(run: Run, formulas: Formulas) -> Filled:
    sentence = bottleneck_sentence(run) or say("No set of classes is short of neighbours.")
    return [formulas.cut(run)], sentence


def _rounding(run: Run, formulas: Formulas) -> Filled:
    if not run.rounding_paths:
        return [formulas.used(("y", run.rounded))], say("In this run $y$ is whole from the start.")
    names = run.instance.names
    paths = [chained([name_text(names[i]) for i in path]) for path in run.rounding_paths]
    stages = (r"y\text{ before}", run.folded), (r"y\text{ after}", run.rounded)
    sentence = say("The halves go along {}.", listed(paths, most=3))
    return [formulas.used(*stages)], sentence


def _euler(run: Run, formulas: Formulas) -> Filled:
    if not run.circuits:
        return [], say("$M$ has no edge.")
    parts = counted(len(run.circuits), "component")
    sentence = say("$M$ has {} in {}.", counted(run.order, "edge"), parts)
    return [formulas.degrees(run.counts), formulas.circuits(run.circuits)], sentence


def _lift(run: Run, formulas: Formulas) -> Filled:
    sentence = say("{}.", result_sentence(run))
    if run.order < run.lp_value:
        sentence = say("{} {}", sentence, reason_sentence(run))
    return [formulas.used((r"\text{covered}", run.counts))], sentence


PROOF = (
    ProofStep(
        "Cycles lie in a cone",
        r"Let $c$ count the cycle edges over each edge of $S$. A covered vertex has two of them, so"
        r" each edge brings half a vertex to either end. The classes then hold $y = Zc$ vertices,"
        r" and all such $y$ with $c \ge 0$ make up the **edge cone**.",
        "blowup",
        _cone,
    ),
    ProofStep(
        "A linear program bounds them",
        r"No class gives more vertices than it has: $Zc \le x$. Cycles have as many vertices as"
        r" edges, so the largest $\sum c$ bounds them all. The program has one unknown for each"
        r" edge of $S$, however large the classes are.",
        "skeleton",
        _program,
    ),
    ProofStep(
        "Doubling makes $c$ whole",
        r"Split each class into $u'$ and $u''$, each with room for $x_i$. On this bipartite graph"
        r" $B$ the program is a maximum flow, whose corners $d$ are whole. Adding the two copies of"
        r" each edge gives a whole, optimal $c = \phi(d)$ in $O(q^3)$ steps.",
        "bipartite",
        _whole,
    ),
    ProofStep(
        "The cut says why no more",
        r"The minimum cut is a **bottleneck**: classes $I$ with no edge among them and more"
        r" vertices than their neighbours $N(I)$. The surplus must stay out, and nothing else has"
        r" to, so $n - n^* = x(I) - x(N(I))$ exactly.",
        "matching",
        _cut,
    ),
    ProofStep(
        "Halves round in pairs",
        r"$y$ may still hold halves, but an even number in each component. A path between two of"
        r" them has even length, or $c$ could grow. Adding $+1, -1, \dots$ along it rounds both."
        r" The opposite signs work too, so a point with halves is never a corner.",
        "rounding",
        _rounding,
    ),
    ProofStep(
        "Even degrees give a circuit",
        r"Draw each edge of $S$ as $c$ parallel edges. In this multigraph $M$ each degree is"
        r" $2y_i$, which is even, so each component has an Euler circuit. It comes to class $i$"
        r" exactly $y_i$ times.",
        "euler",
        _euler,
    ),
    ProofStep(
        "The circuit lifts to a cycle",
        r"Take a fresh vertex at each visit. Neighbouring classes are fully joined, so this is a"
        r" cycle. With all $x_i \ge 3$, a component of 1 or 2 vertices could grow, so an optimum"
        r" has none and the bound is met.",
        "cycles",
        _lift,
    ),
)
