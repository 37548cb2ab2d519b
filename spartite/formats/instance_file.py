"""The instance file: networkx node-link JSON, with the format's version in `graph.spartite`.

Version 2 adds `goal`. Only an instance with another goal than the default is written as version 2,
so a reader of version 1 opens whatever it would answer rightly, and refuses the rest.
"""

import json
from typing import Any

from spartite.errors import InputError
from spartite.instance import DEFAULT_GOAL, Edge, Instance, check_class_count, make_instance, quoted

VERSION = 2


def version_for(instance: Instance) -> int:
    return 1 if instance.goal == DEFAULT_GOAL else 2


def graph_attributes(instance: Instance) -> dict[str, Any]:
    """The name, the seed and the goal, where they are not the defaults."""
    goal = None if instance.goal == DEFAULT_GOAL else instance.goal
    about = {"name": instance.title or None, "seed": instance.seed, "goal": goal}
    return {key: value for key, value in about.items() if value is not None}


def to_document(instance: Instance) -> dict[str, Any]:
    names = instance.names
    return {
        "directed": False,
        "multigraph": False,
        "graph": {"spartite": version_for(instance)} | graph_attributes(instance),
        "nodes": [
            {"id": name, "class_size": size} | ({} if position is None else {"pos": list(position)})
            for name, size, position in zip(names, instance.sizes, instance.positions, strict=True)
        ],
        "edges": [{"source": names[i], "target": names[j]} for i, j in instance.edges],
    }


def from_document(document: object) -> Instance:
    """Strict: nothing is defaulted. Other programs' node-link JSON goes through `read_bytes`."""
    graph = document.get("graph") if isinstance(document, dict) else None
    if not isinstance(document, dict) or not isinstance(graph, dict) or "spartite" not in graph:
        raise InputError("This is not an instance file: it has no “spartite” version in “graph”.")
    check_version(graph["spartite"], VERSION, "instance file")
    nodes = records(document, "nodes")
    check_class_count(len(nodes))
    names = [_name(node, "id", f"Node {number}") for number, node in enumerate(nodes, start=1)]
    # networkx before 3.6 re-saves the file with its edges under "links".
    is_older = "links" in document and "edges" not in document
    edges = records(document, "links" if is_older else "edges")
    title = graph.get("name")
    return make_instance(
        names,
        [node.get("class_size") for node in nodes],
        _edges(edges, names),
        [node.get("pos") for node in nodes],
        seed=graph.get("seed"),
        title="" if title is None else title,
        goal=graph.get("goal", DEFAULT_GOAL),
    )


def dumps(instance: Instance) -> str:
    """One node or edge a line, so that the file is easy to edit and to compare."""
    entries = []
    for key, value in to_document(instance).items():
        if isinstance(value, list) and value:
            text = "[\n" + ",\n".join(f"    {_json(item)}" for item in value) + "\n  ]"
        else:
            text = _json(value)
        entries.append(f'  "{key}": {text}')
    return "{\n" + ",\n".join(entries) + "\n}\n"


def loads(text: str) -> Instance:
    return from_document(parse_json(text.removeprefix("\ufeff")))


def parse_json(text: str | bytes) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(
            f"Line {error.lineno}, column {error.colno}: this is not valid JSON ({error.msg})."
        ) from None
    except RecursionError:
        raise InputError("The JSON is nested too deeply.") from None
    except ValueError:
        raise InputError("The JSON holds a number or a character that cannot be read.") from None


def check_version(version: object, newest: int, what: str) -> None:
    if isinstance(version, bool) or not isinstance(version, int) or version < 1:
        raise InputError(f"The {what} is damaged: {quoted(version)} is not a format version.")
    if version > newest:
        raise InputError(
            f"This {what} comes from a newer version of spartite (format {quoted(version)}; "
            f"this one reads up to {newest}). Upgrade spartite to open it."
        )


def records(document: dict[str, Any], key: str) -> list[dict[str, Any]]:
    items = document.get(key)
    if not isinstance(items, list):
        raise InputError(f"The file has no list of “{key}”.")
    for number, item in enumerate(items, start=1):
        if not isinstance(item, dict):
            raise InputError(f"Entry {number} of “{key}” must be an object in braces.")
    return items


def _edges(edges: list[dict[str, Any]], names: list[str]) -> list[Edge]:
    index = {name: i for i, name in enumerate(names)}
    pairs = []
    for number, edge in enumerate(edges, start=1):
        place = f"Edge {number}"
        source, target = _name(edge, "source", place), _name(edge, "target", place)
        for end in (source, target):
            if end not in index:
                raise InputError(f"{place} ends at {quoted(end)}, which is not a class.")
        pairs.append((index[source], index[target]))
    return pairs


def _name(record: dict[str, Any], key: str, place: str) -> str:
    name = record.get(key)
    if isinstance(name, bool) or not isinstance(name, str | int):
        raise InputError(f"{place} needs a class name as its “{key}”.")
    return str(name)


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
