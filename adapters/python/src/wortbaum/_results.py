"""The results. Java sends each as a list of its fields, in the order in which they stand here."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from wortbaum._connection import Connection

_DRAWING = Connection()


@dataclass(frozen=True, slots=True)
class Node:
    """A part of a word, and its own parts. In a notebook it shows as a tree."""

    label: str
    """The category, such as `N`, `Adj`, `Suff` or `Link`."""
    lemma: str
    start: int
    end: int
    """`word[start:end]` is the part as it was typed. An inflectional ending lies outside."""
    process: str | None
    """How the children were joined, such as `compounding`. A leaf has None."""
    children: list[Node]

    @property
    def leaves(self) -> list[Node]:
        """The nodes without children, from left to right. Linkers are among them."""
        return [leaf for child in self.children for leaf in child.leaves] or [self]

    def _repr_svg_(self) -> str:
        return str(_DRAWING.ask(["draw", _outline(self)]))


@dataclass(frozen=True, slots=True)
class Analysis:
    """A word's best reading. In a notebook it shows as its tree."""

    lemma: str
    pos: str
    """The word class of Universal Dependencies, such as `NOUN`."""
    feats: list[str]
    """Every set of features that the form can have."""
    probability: float
    guessed: bool
    """Whether the tree has a stem that no lexicon knows."""
    parts: list[str]
    """The lemmas of the leaves, without linkers."""
    # The nodes of a long list of words would keep the garbage collector busy for seconds, and so
    # they are made on demand. This holds the fields of each in turn, with a count for its children.
    _nodes: tuple[object, ...] = field(repr=False)

    @property
    def tree(self) -> Node:
        """The root of the word's structure."""
        return _read_node(iter(self._nodes))

    @property
    def leaves(self) -> list[Node]:
        """The tree's leaves, from left to right. Linkers are among them."""
        return self.tree.leaves

    def _repr_svg_(self) -> str:
        return self.tree._repr_svg_()


@dataclass(frozen=True, slots=True)
class WordForm:
    """A form in a paradigm, with one set of features."""

    text: str
    feats: str


@dataclass(frozen=True, slots=True)
class Paradigm:
    """All forms of one lexeme."""

    lemma: str
    pos: str
    inflection_class: str
    auxiliaries: list[str]
    """The verbs that form the perfect of a German verb."""
    forms: list[WordForm]


@dataclass(frozen=True, slots=True)
class Relative:
    """A word of a derivational family. The root has no base, rule or relation."""

    lemma: str
    pos: str
    depth: int
    """How many steps it lies below the root."""
    base: str | None
    rule: str | None
    relation: str | None
    """What the word means in terms of its base, where the rule says so."""


def read_analysis(fields: list[Any]) -> Analysis:
    fields[-1] = tuple(fields[-1])
    return Analysis(*fields)


def read_paradigms(paradigms: list[Any]) -> list[Paradigm]:
    for fields in paradigms:
        fields[-1] = [WordForm(*form) for form in fields[-1]]
    return [Paradigm(*fields) for fields in paradigms]


def read_family(relatives: list[Any]) -> list[Relative]:
    return [Relative(*fields) for fields in relatives]


def _read_node(fields: Iterator[Any]) -> Node:
    label, lemma, start, end, process, children = islice(fields, 6)
    return Node(label, lemma, start, end, process, [_read_node(fields) for _ in range(children)])


def _outline(node: Node) -> list[object]:
    return [node.label, node.lemma, *map(_outline, node.children)]
