"""From a real network to a skeleton: each value of a node attribute becomes a class."""

from collections import Counter
from dataclasses import replace

from spartite.errors import InputError
from spartite.formats.draft import Draft, finish
from spartite.formats.graphs.nodes import is_missing
from spartite.formats.reading import Reading
from spartite.formats.words import by_number, keyword, tidy_label
from spartite.instance import check_class_count, edge_between, listing, quoted
from spartite.plurals import counted

_NO_GROUP = "(none)"
_DRAWING = frozenset(
    {"x", "y", "z", "r", "g", "b", "pos", "size", "width", "height", "shape", "shapetype", "style"}
    | {"fontname", "fontsize", "fixedsize", "penwidth", "selected", "classsize", "xfact", "yfact"}
)


def group_attributes(draft: Draft, max_classes: int) -> tuple[str, ...]:
    """The attributes that sort most nodes into a few groups, those with fewest groups first."""
    count = len(draft.attributes)
    uses = Counter(key for attributes in draft.attributes for key in attributes)
    useful = {}
    for key in uses:
        if 2 * uses[key] > count and keyword(key) not in _DRAWING:
            groups = Counter(_groups(draft, key))
            are_few = 2 <= len(groups) <= min(max_classes, 2 * count / 3)
            if are_few and 2 * groups[_NO_GROUP] < count:
                useful[key] = len(groups)
    return tuple(sorted(useful, key=useful.__getitem__))


def grouped(draft: Draft, attribute: str, max_classes: int) -> Reading:
    """Two groups are joined if any edge runs between them, so the network lies inside K_x."""
    import networkx as nx

    key = _key(draft, attribute)
    groups = _groups(draft, key)
    sizes = Counter(groups)
    check_class_count(len(sizes), max_classes)
    index = {name: i for i, name in enumerate(by_number([*sizes]))}
    listed, merged = draft.edges()
    edges = tuple((u, v) for u, v in listed if u != v)
    skeleton = Draft(
        f"the skeleton by {quoted(key)} of a network with {counted(len(groups), 'vertex')}",
        [*index],
        {index[name]: size for name, size in sizes.items()},
        title=draft.title,
        notices=tuple(merged),
    )
    for edge in {edge_between(index[groups[u]], index[groups[v]]) for u, v in edges}:
        skeleton.ends.extend(edge)
    if loops := len(listed) - len(edges):
        skeleton.note(f"Dropped the network's {counted(loops, 'loop')}.")
    if strays := sizes[_NO_GROUP]:
        skeleton.note(f"Put {counted(strays, 'vertex')} with no {quoted(key)} in “{_NO_GROUP}”.")
    network = nx.empty_graph(len(groups))
    network.add_edges_from(edges)
    return replace(finish(skeleton), network=network)


def _key(draft: Draft, attribute: str) -> str:
    keys = list(dict.fromkeys(key for attributes in draft.attributes for key in attributes))
    if alike := [key for key in keys if key.lower() == attribute.lower()]:
        return attribute if attribute in alike else alike[0]
    others = f" They have {listing(keys)}." if keys else ""
    raise InputError(f"The nodes have no attribute {quoted(attribute)}.{others}")


def _groups(draft: Draft, key: str) -> list[str]:
    return [_group(attributes.get(key)) for attributes in draft.attributes]


def _group(value: object) -> str:
    # "NA" may well be a group: North America.
    if not isinstance(value, str | int | float) or (is_missing(value) and value != "NA"):
        return _NO_GROUP
    text = tidy_label(str(value))
    return (text[:-2] if text.endswith(".0") and text[:-2].isdigit() else text) or _NO_GROUP
