"""A typed line as tokens. A space or a hyphen may lie within one name or between two, and the rest
of the text shows which: "b c" is two names where b and c are classes, and "New York" is one."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from spartite.errors import InputError
from spartite.formats.tables.rows import QUOTED, unquoted
from spartite.formats.words import is_short, tidy_name
from spartite.instance import quoted

_DASH = "[-–—~∼]"
_ARROW = r"<[-=]{1,3}>|[-=]{1,3}>|<--?|--+|[→←↔⟶⟷⇒⇔]"
_JOINER = rf"{_ARROW}|(?<![^\s)\]}}\"']){_DASH}|{_DASH}(?![^\s(\[{{\"'])"
CLEAR_JOINER = re.compile(rf"{_ARROW}|\s{_DASH}\s")

_LIST = r"\s*+[:=](?!\s*+\d++\s*+(?:$|,? \w++[:=]))"  # “Nodes: 5” only counts them.
_ALONE = rf"(?:\s*+$| (?!.*(?:{_DASH}|[:=→])))"
_VERTICES = "(?:vertices|vertex set|nodes|classes|isolated(?: vertices| nodes|(?=:))|knoten)"
_EDGES = "(?:edges|edge list|edge set|arcs|links|kanten|arêtes)"
_SIZES = "(?:(?:class |block )?sizes|größen|tailles)"
_SET = r"(?:\(\w\)|_\w)?\s*+(?::?=(?!\s*+\d++\s*+(?:$|[,;] *\D))|:(?=\s*+\{))"
LABELS = {
    "V": rf"(?i:{_VERTICES}(?: V)?{_LIST}|^{_VERTICES}{_ALONE})|V{_SET}",
    "E": rf"(?i:{_EDGES}(?: E)?{_LIST}|^edges(?:$| (?![-–—~<→:=])))|E{_SET}",
    "L": rf"(?i:(?:self[- ]?)?(?:loops\s*+[:=]|loop{_LIST}|loops? (?:at|on) )|^loops{_ALONE})",
    "X": rf"(?i:{_SIZES}(?: x)?\s*+[:=]|^{_SIZES}(?:$| (?=\d)))|(?:[xn]|size)\s*+[:=]"
    r"(?=\s*+(?:[(\[{]|(?!\d{1,3}(?:[ ,]\d{3})+$)\d++[ ,]++\d++(?!\s*+[-:=])))",
}
LABEL = rf"(?<![^\s,;])(?:(?:[Ll]et|and|with|where) )?(?:{'|'.join(LABELS.values())})"
_AMOUNT = (
    r"(?<=[:=])\s*+(?P<amount>[1-9]\d{0,2}(?:[ ,]\d{3})+(?![\d:=])|0,\d++|[-+]?\.?\d[\w.^*+]*+"
    r"(?:(?<=e)-\d++)?)(?: (?:vertices|vertex|nodes?))?"
    rf"(?=[\s,]*+(?:$|[;}}]|[^,;:=]{{1,200}}+[:=])|,\s*+(?:\(|[^,;]{{1,200}}?(?:{_DASH}|→)))"
)
_WORD = rf"(?>(?:(?!{_JOINER})[^\s,;:=|(){{}}\[\]])+)"
_ASIDE = r" ?\([\w .]{1,60}\)|\[\w{1,9}\]"
_TOKEN = re.compile(
    rf"{_AMOUNT}|(?P<quoted>{QUOTED.pattern})|(?P<label>{LABEL})|(?P<joiner>{_JOINER})"
    rf"|(?P<phrase>{_WORD}(?>(?: (?!{LABEL}|[\"“]){_WORD})*))(?P<aside>{_ASIDE})?|\S"
)
_MARKS = dict(zip(",;:=|([{)]}", ",;:::((()))", strict=True))
_PUNCTUATION = re.compile(r"[\n\t,;:=|(){}\[\]]|  +|\.(?= *$)", re.MULTILINE)
_NO_NAME = re.compile(r'…|\.\.|\w[<>]\w|^[\\"“]|["”]$|^[!-/?@^-`]+$')
_ODD = re.compile(
    rf"{_DASH}|[(\[]|^[!-/?@]|[!?*]$|(?i:\b(?:and|or|to|is|has|not|(?:it)?self|loops?|edges)\b)"
)
_CONJUNCTIONS = ("and", "&", "/")


class Token(NamedTuple):
    kind: str  # n a name, s a set of names, # an amount, - a joiner, a label's letter, or , ; : ( )
    text: str
    names: tuple[str, ...] = ()


@dataclass
class Lexer:
    text: str
    doubtful: dict[str, None] = field(default_factory=dict)  # Names that may be meant as more.

    @cached_property
    def _context(self) -> str:
        ends = self.text[:500_000], self.text[500_000:][-500_000:]  # No more is ever typed.
        return re.sub(_JOINER, " - ", re.sub(r"(?<!\S)(?:#|//|%).*", "", "\n".join(ends)))

    @cached_property
    def _clauses(self) -> list[list[str]]:
        clauses = _PUNCTUATION.split(re.sub(r"[ \t]++- ++", "\0", self._context))
        return [[end.strip() for end in clause.split("\0")] for clause in clauses]

    @cached_property
    def _phrases(self) -> Counter[str]:
        return Counter(end for clause in self._clauses for end in clause)

    @cached_property
    def _joined(self) -> set[str]:
        return {end for clause in self._clauses if clause[1:] for end in clause}

    @cached_property
    def _classes(self) -> set[str]:
        return {part.strip() for phrase in self._phrases for part in re.split(_DASH, phrase)}

    @cached_property
    def _sized(self) -> set[str]:
        sizes = re.findall(r"(?<![^\n,;])([^,;:=\n]{1,200}+)[:=] *[-\d]", self._context)
        return {name.strip(" \t•") for name in sizes}

    @cached_property
    def _is_terse(self) -> bool:
        return any(map(is_short, self._joined))

    @cached_property
    def uses(self) -> Counter[str]:
        """How often each word occurs."""
        return Counter(re.findall(r"\w+", self._context))

    def is_class(self, word: str) -> bool:
        return is_short(word) or word in self._classes

    def is_joined(self, name: str) -> bool:
        return name in self._joined

    def recurs(self, name: str) -> bool:
        return self.uses[name] > 1 or self._phrases[name] > 1

    def tokens(self, line: str) -> Iterator[Token]:
        for found in _TOKEN.finditer(line):
            text = found[0]
            if found["amount"]:
                yield Token("#", found["amount"], (found["amount"],))
            elif found["quoted"]:
                yield Token("n", text, (unquoted(text),))
            elif found["label"]:
                yield from self._label(found)
            elif found["joiner"]:
                yield Token("-", text)
            elif found["aside"]:
                yield self._with_aside(found["phrase"], found["aside"])
            elif found["phrase"]:
                yield from self._phrase(text)
            else:
                yield Token(_MARKS.get(text, "?"), text)

    def _label(self, found: re.Match[str]) -> Iterator[Token]:
        """Among `D = {C, E}` and `E = {A, D}`, E is a class."""
        rest = found.string[found.end() : found.end() + 300]
        if found[0].strip("= ") == "E" and self.uses["E"] > 1 and re.match(r" *\{[\w ,]*\}", rest):
            yield from (self._name("E"), Token(":", "="))
            return
        text = re.sub("^(?:[Ll]et|and|with|where) ", "", found[0]) + rest
        yield Token(next((kind for kind in LABELS if re.match(LABELS[kind], text)), "?"), found[0])

    def _phrase(self, phrase: str) -> Iterator[Token]:
        if is_short(phrase):
            yield Token("n", phrase, (phrase,))
        elif self._holds_edges(phrase):
            words = phrase.split()
            is_several = all(re.search(_DASH, word) for word in words)
            for chain in words if is_several else [phrase]:
                for i, part in enumerate(re.split(f"({_DASH})", chain)):
                    yield from [Token("-", part)] if i % 2 else self._words(part)
        else:
            yield from self._words(phrase)

    def _holds_edges(self, phrase: str) -> bool:
        """`a-b` is an edge, but `Saint-Denis` is a name where it is joined or given a size."""
        parts = re.split(_DASH, phrase)
        is_joined, is_sized = phrase in self._joined, phrase in self._sized
        if not parts[1:] or is_joined == is_sized:
            return bool(parts[1:]) and not is_joined
        if not self._joined and all(map(is_short, parts)):
            return True
        return all(
            part in self._phrases or (is_short(part) and not part.isdigit()) for part in parts
        )

    def _words(self, phrase: str) -> Iterator[Token]:
        words = phrase.split()
        names = [word for word in words if word not in _CONJUNCTIONS]
        is_apart = all(map(self.is_class, names)) or names == names[:1] * 2
        if phrase in self._joined:  # `b c` and `R & D` are names only among other long ones.
            is_apart &= (
                self._is_terse or all(n in self._classes for n in names) or len({*names}) == 1
            )
        else:
            is_apart |= any(name in self._classes and not is_short(name) for name in names)
        if is_apart and phrase not in self._sized:
            yield from (self._name(word) if word in names else Token(",", word) for word in words)
        else:
            yield self._name(phrase)

    def _with_aside(self, stem: str, aside: str) -> Token:
        """`Paris (FR)`, `f(x)` and `u[0]` are names; `a (3)` and `b (twice)` say something else."""
        inside = aside.strip(" ([])")
        is_index = aside[0] == "[" or (
            aside[0] == "(" and is_short(inside) and not inside.isdigit()
        )
        is_call = re.fullmatch("(?i)n|adj|γ|neighbou?rs|x|size", stem)
        if not (is_call or stem + aside in self._sized):
            is_class = self._phrases[stem] > self._context.count(stem + aside[:2].rstrip(inside))
            if is_class or not (is_index or (aside[0] == " " and not is_short(stem))):
                raise _not_a_name(stem + aside)
        return Token("n", stem + aside, (stem + aside,)) if is_call else self._name(stem + aside)

    def _name(self, written: str) -> Token:
        name, words = tidy_name(written), written.split()
        if written not in self._sized:
            if _NO_NAME.search(written):
                raise _not_a_name(name)
            is_proper = written.istitle() and self._classes.isdisjoint(words)
            if _ODD.search(written) or (words[1:] and self._phrases[written] < 2 and not is_proper):
                self.doubtful[name] = None
        return Token("n", written, (name,))

    def without_full_stop(self, line: str) -> str:
        """`c - a.` ends a sentence, but `a - Acme Inc.` and `a - D.C.` end in a name."""
        if not line.endswith("."):
            return line
        last = re.split(r"[-–—~>→,;:=)\]}]", line[-300:-1])[-1].strip()
        is_sentence = self.is_class(last.split()[-1]) if " " in last else "." not in last
        return line[:-1] if is_sentence and f"{last}." not in self._phrases else line


def _not_a_name(text: str) -> InputError:
    return InputError(
        f"{quoted(text)} is not one name. Write an edge as “a - b” and a size as “a: 3”, and quote "
        "a name that holds punctuation."
    )
