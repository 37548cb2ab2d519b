"""A space or a hyphen may lie within one name or between two, and the rest of the text shows which:
"b c" is two names where b and c are classes, and "Saint-Denis" is one where it ends an edge."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from spartite.errors import InputError
from spartite.formats.lines import QUOTED, cleaned, unquoted
from spartite.formats.text.tokens import DASH, SENTENCE, Token, plain_line, scan
from spartite.formats.words import is_short, tidy_name
from spartite.instance import quoted

# Words that label a list where a colon or an equals sign follows, unless they are classes.
_LETTER_LABEL = re.compile(
    r"(?:(?i:let|and|with|where) )?(?:(?P<V>V|[Ii]solated)|(?P<E>E|[Ee]dge)"
    r"|(?P<L>(?i:(?:self.)?loop))|(?P<X>[xn]|[Ss]ize))(?:\(\w\)|_[A-Z])?"
)
_NEIGHBOURS_OF = re.compile(r"(?:N|Γ|[Aa]dj|[Nn]eighbou?rs)(?: ?[(\[]|(?<=rs) of )(.+?)[)\]]?")
# What follows such a word, its tokens parted by spaces.
_NUMBERS = re.compile(r"\W+\d+(?: [, ]*\d| [)\]}])")  # = ( 3 , 4
_EDGES = re.compile(
    rf"\W+\w+ ?(?:{DASH}|[<→↔])"  # : a-b
    r"|(?:.*?[(\[{]){2}"  # = { (
)
_SAMPLE = 10_000  # Characters: more than anybody types.
_CONJUNCTIONS = ("and", "und", "et", "&", "/", "+")
# Refused as names: ranges, comparisons, and half a quotation.
_NO_NAME = re.compile(r'…|\.\.|\w[<>]\w|^[\\"“]|["”]$|^etc$| [?*>]$')
_MARK = re.compile("[!-/?@^-`]*")
# Pointed out as names: those that hold a dash, a bracket, a mark or a word of a sentence.
_ODD = re.compile(
    rf"{DASH}|^K_?\d+$|[(\[\\×/]|^[!-/?@]|[!?*]$|(?i:\b(?:and|or|to|is|has|not|none|(?:it)?self|loops?|edges)\b)"
)


def _sample(text: str) -> Iterator[Token]:
    """Of a long text, both ends are enough."""
    for line in (text[:_SAMPLE] + text[_SAMPLE:][-_SAMPLE:]).split("\n"):
        yield Token(";", "")
        with suppress(InputError):  # It is raised again when its line is read.
            yield from scan(plain_line(cleaned(0, line)))


class Vocabulary:
    """The phrases of a text, by the places in which they stand."""

    def __init__(self, text: str) -> None:
        self.joined: set[str] = set()
        self.sized: set[str] = set()
        self.doubtful: dict[str, None] = {}  # Names that may be meant as more.
        self._phrases: Counter[str] = Counter()
        self._before_more: set[str] = set()  # Their full stops end no sentence.
        tokens = [*islice(_sample(text), 5 * _SAMPLE)]
        shape = "".join(token.kind for token in tokens)
        for i, (_, phrase, _) in ((i, x) for i, x in enumerate(tokens) if x.kind == "p"):
            self._phrases[phrase] += 1
            if "-" in shape[i - 1 : i + 2] or phrase[0] == '"':
                self.joined |= {phrase, phrase.removesuffix("."), phrase.strip('"')}
            elif shape.startswith(":#", i + 1):
                self.sized.add(phrase)
            if shape.startswith(("-", ":", ","), i + 1):
                self._before_more.add(phrase)
        amounts = (token.text for token in tokens if token.kind == "#")
        self._between = {tokens[x.end()].text for x in re.finditer("-(?=p-)", shape)}
        self._starts = self._before_more - self._between
        self.uses = Counter(re.findall(r"\w+", " ".join([*self._phrases.elements(), *amounts])))
        parts = (part for phrase in self._phrases for part in re.split(DASH, phrase))
        self._classes = {part.removesuffix(".") for part in parts} | {*self._phrases}
        self.has_joiners = bool(self.joined) or any(map(self._holds_edges, self._phrases))
        self._is_terse = any(map(is_short, self.joined))

    def recurs(self, name: str) -> bool:
        return self.uses[name] > 1 or self._phrases[name] > 1

    def resolved(self, tokens: list[Token]) -> Iterator[Token]:
        """With each phrase made a label, or names and what parts them."""
        shape = "".join(token.kind for token in tokens)
        for i, token in enumerate(tokens):
            rest, after = tokens[i + 1 : i + 10], shape[i + 1 : i + 10]
            if token.kind == "p" and "-" in shape[max(i - 1, 0) : i + 2]:
                self.joined.add(token.text)  # The sample may have missed this line.
            if token.kind != "p":
                yield token
            elif after[:1] != ":" and is_short(token.text) and token.text[0] != "K":
                yield Token("n", token.text, (token.text,))
            elif QUOTED.fullmatch(token.text):
                yield Token("n", token.text, (unquoted(token.text),))
            elif after[:1] == ":" and (kind := self._label(token.text, rest, after)):
                yield Token(kind, token.text)
            elif after[:1] == ":" and (of := _NEIGHBOURS_OF.fullmatch(token.text)):
                yield Token("N", token.text, (tidy_name(of[1]),))
            else:
                is_last = after[:1] not in ("-", ":", ",")
                yield from self._split(self._without_stop(token.text) if is_last else token.text)

    def _label(self, phrase: str, rest: list[Token], shape: str) -> str | None:
        """`E = {(a, b)}` lists edges, but `E: 3` is a size, and `E: A, D` may list neighbours."""
        if (found := _LETTER_LABEL.fullmatch(phrase)) is None:
            return None
        kind, words = found.lastgroup, " ".join(token.text for token in rest)
        word, is_amount = phrase.split()[-1], re.match(r":#(?!,?p(?![-:]))", shape)
        is_list = len(word) > 1 or "=" in rest[0].text or (self.uses["V"] and self.uses["E"])
        is_free = is_list and not self.recurs(word) and (kind == "L" or not is_amount)
        if kind == "X":
            return kind if _NUMBERS.match(words) and not is_amount else None
        return kind if is_free or (kind == "E" and _EDGES.match(words)) else None

    def _without_stop(self, phrase: str) -> str:
        """`c - a.` ends a sentence, but `a - Acme Inc.` and `a - D.C.` end in a name."""
        last = re.split(DASH, bare := phrase.removesuffix("."))[-1]
        word = last.rpartition(" ")[2]
        is_abbreviated = "." in word or (" " in last and not self._is_class(word))
        is_name = phrase in self._before_more or (is_abbreviated and last not in self._phrases)
        return phrase if is_name else bare

    def _is_class(self, word: str) -> bool:
        return is_short(word) or word in self._classes

    def _split(self, phrase: str) -> Iterator[Token]:
        if not self._holds_edges(phrase):
            yield from self._words(phrase)
            return
        words = phrase.split()  # `a-b c-d` is two chains, but `Lima-New York-Oslo` may be one.
        is_several = all(re.search(DASH, word) or word in _CONJUNCTIONS for word in words)
        is_several &= not any(" " in x and x in self._phrases for x in re.split(DASH, phrase))
        for chain in words if is_several else [phrase]:
            for i, part in enumerate(re.split(f"({DASH})", chain)):
                yield from [Token("-", part)] if i % 2 else self._words(part)

    def _holds_edges(self, phrase: str) -> bool:
        """`a-b` is an edge, but `Saint-Denis` is a name where it is joined or given a size."""
        parts = re.split(rf"{DASH}| ", phrase)
        is_joined, is_sized = phrase in self.joined, phrase in self.sized
        if not re.search(f".{DASH}", phrase) or (is_joined and is_sized):
            return False
        if not (is_joined or is_sized) or (not self.joined and all(map(is_short, parts))):
            return True
        are_letters = all(is_short(x) and not x.isdigit() for x in parts)
        if is_joined:
            return are_letters and not self.recurs(phrase)
        return are_letters or self._phrases.keys() >= {*parts}

    def _words(self, phrase: str) -> Iterator[Token]:
        words = phrase.split()
        names = [word for word in words if word not in _CONJUNCTIONS]
        is_apart = all(map(self._is_class, names)) or names == names[:1] * 2
        if phrase in self.joined or " & " in phrase:  # `R & D` is a name among other long ones.
            may_part = names != words or all(map(is_short, words)) or phrase in self._between
            is_known = may_part and self._classes >= {*names}
            is_first = {"&", "/"} & {*words} and phrase in self._starts
            is_apart &= (self._is_terse and not is_first) or is_known or len({*names}) == 1
        else:
            is_apart |= any(name in self._classes and not is_short(name) for name in names)
        if is_apart and words and phrase not in self.sized:
            yield from (self._name(word) if word in names else Token(",", word) for word in words)
        else:
            yield self._name(phrase)

    def _name(self, written: str) -> Token:
        """`Paris (FR)`, `f(x)` and `u[0]` are names, but `b (twice)` says something else."""
        name, words = tidy_name(written), written.split()
        stem, _, aside = written.removesuffix(")").partition("(")
        is_plain = not is_short(stem.strip()) if stem.endswith(" ") else is_short(aside)
        is_remark = aside and (stem.strip() in self._classes or not is_plain)
        if _MARK.fullmatch(written) and written not in self.sized:
            return Token("?", written)
        is_sentence = written not in self.joined and re.search(SENTENCE, written)
        if is_sentence or (written not in self.sized and (is_remark or _NO_NAME.search(written))):
            raise InputError(
                f"{quoted(name)} is not one name. Write an edge as “a - b” and a size as “a: 3”, "
                "and quote a name that holds punctuation."
            )
        is_proper = name.istitle() or bool(re.fullmatch(r"\w+ \d+", name))
        is_proper &= all(x[0].isalnum() and x not in self._classes for x in words)
        is_strange = words[1:] and not is_proper and not self.recurs(written)
        is_declared = written in self.sized and self.recurs(written)
        if is_strange or (_ODD.search(written) and not is_declared):
            self.doubtful[name] = None
        return Token("n", written, (name,))
