"""Gives a German word its tree, parts, lemma and features.

>>> import wortbaum
>>> wortbaum.parse("Hundehütten").parts
['Hund', 'Hütte']

The functions are those of a `Parser` with the default settings.
"""

from wortbaum._java import JavaError
from wortbaum._measures import Measures
from wortbaum._parser import Parser
from wortbaum._results import Analysis, Node, Paradigm, Relative, WordForm

__all__ = [
    "Analysis",
    "JavaError",
    "Measures",
    "Node",
    "Paradigm",
    "Parser",
    "Relative",
    "WordForm",
    "family",
    "inflect",
    "measure",
    "parse",
]

_GERMAN = Parser()

parse = _GERMAN.parse
inflect = _GERMAN.inflect
family = _GERMAN.family
measure = _GERMAN.measure
