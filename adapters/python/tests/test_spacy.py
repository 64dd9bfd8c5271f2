"""The spaCy component, which spaCy must find without an import of ours."""

from pathlib import Path

import spacy


def test_sets_lemmas_and_parts_after_a_trained_pipeline() -> None:
    nlp = spacy.load("de_core_news_sm")
    nlp.add_pipe("wortbaum")
    doc = nlp("😀 Wir wagen es im Wagen.\n\nDie Haustürschlüssel fehlten.")
    assert [token.lemma_ for token in doc[1:7]] == ["wir", "wagen", "es", "in", "Wagen", "."]
    assert (doc[7].lemma_, doc[7]._.parts) == ("\n\n", [])
    assert doc[9]._.parts == ["Haus", "Tür", "Schlüssel"]
    assert doc[10].lemma_ == "fehlen"
    assert len(nlp("")) == 0


def test_a_saved_pipeline_keeps_its_settings(tmp_path: Path) -> None:
    nlp = spacy.blank("de")
    nlp.add_pipe("wortbaum", config={"depth": "morpheme"})
    nlp.to_disk(tmp_path)
    docs = spacy.load(tmp_path).pipe(["unklar", "Haustür"], n_process=2, batch_size=1)
    assert [doc[0]._.parts for doc in docs] == [["un", "klar"], ["Haus", "Tür"]]
