"""The result of `measure`."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Measures:
    """A word's row, with the columns of the command `wortbaum measure`. An empty cell is None."""

    lemma: str
    pos: str
    tree: str
    """The tree in brackets."""
    letters: int
    morphemes: int
    depth: int
    process: str
    branching: str
    frequency_class: int
    family_size: int
    left_lemma: str | None
    left_frequency_class: int | None
    left_family_size: int | None
    left_positional_family_size: int | None
    right_lemma: str | None
    right_frequency_class: int | None
    right_family_size: int | None
    right_positional_family_size: int | None
    affix: str | None
    affix_types: int | None
    entropy: float | None
    surprisal: float | None

    # Only a parser with `frequencies` fills the remaining fields.
    form_frequency: float | None
    lemma_frequency: float | None
    family_frequency: float | None
    left_frequency: float | None
    left_family_frequency: float | None
    right_frequency: float | None
    right_family_frequency: float | None
    affix_tokens: float | None
    affix_hapaxes: float | None
    affix_productivity: float | None
