"""The spaCy component `wortbaum`, which spaCy finds through the package's entry point."""

from spacy.language import Language
from spacy.tokens import Doc, Token

from wortbaum._connection import Connection
from wortbaum._parser import Depth, connect

Token.set_extension("parts", default=None, force=True)


class Component:
    """Sets each token's lemma and `token._.parts`, by the reading that fits its sentence."""

    def __init__(self, java: Connection) -> None:
        self._java = java

    def __call__(self, doc: Doc) -> Doc:
        words = [token.text for token in doc]
        spaces = [token.whitespace_ for token in doc]
        results = self._java.ask(["tokens", words, spaces])
        for token, (lemma, parts) in zip(doc, results, strict=True):
            token.lemma_ = lemma
            token._.parts = parts
        return doc


@Language.factory(
    "wortbaum",
    assigns=["token.lemma", "token._.parts"],
    default_config={"depth": "compound", "lexicon": None, "model": None},
)
def make_component(
    nlp: Language, name: str, depth: Depth, lexicon: str | None, model: str | None
) -> Component:
    return Component(connect(str(nlp.lang), depth, lexicon, model))
