"""The class `Parser`."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, Literal, TypeVar, overload

from wortbaum._connection import Connection
from wortbaum._measures import Measures
from wortbaum._results import (
    Analysis,
    Paradigm,
    Relative,
    read_analysis,
    read_family,
    read_paradigms,
)

T = TypeVar("T")

Depth = Literal["morpheme", "compound", "lexeme"]
File = str | os.PathLike[str]

_WORDS_IN_A_REQUEST = 1000


def connect(
    lang: File,
    depth: Depth,
    lexicon: File | None,
    model: File | None,
    frequencies: File | None = None,
) -> Connection:
    """Java starts later, when the working directory may be another."""
    language = lang if lang in ("de", "en") else str(Path(lang).absolute())
    files = [
        None if file is None else str(Path(file).absolute())
        for file in (lexicon, model, frequencies)
    ]
    return Connection(["open", language, depth, *files])


class Parser:
    """Gives words their trees, forms, families and measures.

    Each method takes a word or any iterable, and `pos`, a word class such as `"NOUN"`. A word
    that cannot be read raises a `ValueError`. An iterable gives a list with one result for each
    item, in order. There, such a word gets None, and so does an item that is no string.

    The first call starts a Java process, and reads the settings and the files. Threads may share
    a parser, and it can be pickled.
    """

    def __init__(
        self,
        lang: File = "de",
        *,
        depth: Depth = "morpheme",
        lexicon: File | None = None,
        model: File | None = None,
        frequencies: File | None = None,
    ) -> None:
        """The language is "de", "en" or a compiled folder, and `train` has written the model."""
        self._java = connect(lang, depth, lexicon, model, frequencies)

    # A string is an iterable too, and so each first overload overlaps its second.
    @overload
    def parse(self, words: str, /, pos: str | None = None) -> Analysis: ...  # type: ignore[overload-overlap]
    @overload
    def parse(
        self, words: Iterable[object], /, pos: str | None = None
    ) -> list[Analysis | None]: ...
    def parse(self, words: Iterable[object], /, pos: str | None = None) -> object:
        """Returns a word's best analysis. The word class is a hint."""
        return self._ask("parse", words, pos, read_analysis)

    @overload
    def inflect(self, words: str, /, pos: str | None = None) -> list[Paradigm]: ...  # type: ignore[overload-overlap]
    @overload
    def inflect(
        self, words: Iterable[object], /, pos: str | None = None
    ) -> list[list[Paradigm] | None]: ...
    def inflect(self, words: Iterable[object], /, pos: str | None = None) -> object:
        """Returns a lemma's paradigms: one for each word class, gender or conjugation."""
        return self._ask("inflect", words, pos, read_paradigms)

    @overload
    def family(self, words: str, /, pos: str | None = None) -> list[Relative]: ...  # type: ignore[overload-overlap]
    @overload
    def family(
        self, words: Iterable[object], /, pos: str | None = None
    ) -> list[list[Relative] | None]: ...
    def family(self, words: Iterable[object], /, pos: str | None = None) -> object:
        """Returns a word's derivational family, depth first from its root."""
        return self._ask("family", words, pos, read_family)

    @overload
    def measure(self, words: str, /, pos: str | None = None) -> Measures: ...  # type: ignore[overload-overlap]
    @overload
    def measure(
        self, words: Iterable[object], /, pos: str | None = None
    ) -> list[Measures | None]: ...
    def measure(self, words: Iterable[object], /, pos: str | None = None) -> object:
        """Returns the measures of a word's best analysis. The word class is a hint."""
        return self._ask("measure", words, pos, lambda row: Measures(**row))

    def close(self) -> None:
        """Ends the Java process. A later call starts a new one, which reads the files again."""
        self._java.close()

    def _ask(
        self, operation: str, words: Iterable[object], pos: str | None, read: Callable[[Any], T]
    ) -> T | list[T | None]:
        """Java sends the cause, as a string, in the place of a refused word's result."""
        if isinstance(words, str):
            (result,) = self._java.ask([operation, pos, [words]])
            if isinstance(result, str):
                raise ValueError(result)
            return read(result)
        if isinstance(words, bytes | bytearray) or not isinstance(words, Iterable):
            raise TypeError(f"expected a string or an iterable of them, not {type(words).__name__}")
        texts = [word if isinstance(word, str) else "" for word in words]
        requests = [
            [operation, pos, texts[start : start + _WORDS_IN_A_REQUEST]]
            for start in range(0, len(texts), _WORDS_IN_A_REQUEST)
        ]
        replies = self._java.ask_all(
            requests, lambda reply: [None if isinstance(it, str) else read(it) for it in reply]
        )
        return [result for reply in replies for result in reply]
