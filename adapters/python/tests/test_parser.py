"""The package's functions, with the real parser behind them."""

import multiprocessing
import pickle
import subprocess
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

import pytest

import wortbaum
from wortbaum import Analysis, Parser, WordForm


def lemmas(analyses: list[Analysis | None]) -> list[str | None]:
    return [analysis.lemma if analysis else None for analysis in analyses]


def lemma(word: str) -> str:
    return wortbaum.parse(word).lemma


def test_a_word_has_its_lemma_parts_and_tree() -> None:
    analysis = wortbaum.parse("Hundehütten")
    assert (analysis.lemma, analysis.pos, analysis.guessed) == ("Hundehütte", "NOUN", False)
    assert "Case=Nom|Gender=Fem|Number=Plur" in analysis.feats
    assert 0.9 < analysis.probability <= 1
    assert analysis.parts == ["Hund", "Hütte"]
    assert analysis.tree.process == "compounding"
    assert [(leaf.label, leaf.start, leaf.end) for leaf in analysis.leaves] == [
        ("N", 0, 4),
        ("Link", 4, 5),
        ("N", 5, 10),
    ]


def test_offsets_index_a_python_string() -> None:
    word = "\U0001d400\U0001d401"
    assert wortbaum.parse(word).tree.end == len(word)


def test_each_item_keeps_its_place() -> None:
    column = ["Häuser", "", None, float("nan"), "  ", "ei" * 100, "Türen"]
    assert lemmas(wortbaum.parse(column)) == ["Haus", None, None, None, None, None, "Tür"]
    assert wortbaum.parse([]) == []


def test_odd_characters_shift_no_result() -> None:
    results = wortbaum.parse(["a\nb", "a\rb", '"', "\ud800", "\0", "\u2028x", "Türen"])
    assert lemmas(results)[6:] == ["Tür"]


def test_a_long_generator_may_itself_call_the_parser() -> None:
    def words() -> Iterator[str]:
        yield lemma("Häuser")
        yield from ["Türen", "Bäume"] * 1500

    assert lemmas(wortbaum.parse(words())) == ["Haus"] + ["Tür", "Baum"] * 1500


def test_a_word_class_is_a_hint() -> None:
    assert wortbaum.parse("Wagen", pos="NOUN").lemma == "Wagen"
    assert lemmas(wortbaum.parse(["Wagen"], pos="VERB")) == ["wagen"]


def test_wrong_calls_name_their_cause() -> None:
    with pytest.raises(ValueError, match="128"):
        wortbaum.parse("ei" * 100)
    with pytest.raises(ValueError, match=r"pos must be one of .*NOUN.*, not 'THING'"):
        wortbaum.parse(["Haus"] * 2500, pos="THING")
    with pytest.raises(TypeError, match="not bytes"):
        wortbaum.parse(b"Haus")
    assert lemma("Türen") == "Tür"


def test_inflects() -> None:
    (paradigm,) = wortbaum.inflect("Baumhaus")
    assert WordForm("Baumhäusern", "Case=Dat|Gender=Neut|Number=Plur") in paradigm.forms
    assert wortbaum.inflect(["", "Baumhaus"]) == [None, [paradigm]]


def test_finds_a_family() -> None:
    family = wortbaum.family("taub")
    assert ("Taubheit", "taub") in [(relative.lemma, relative.base) for relative in family]
    assert wortbaum.family([None, "taub"]) == [None, family]


def test_measures(tmp_path: Path) -> None:
    row = wortbaum.measure("Haustürschlüssel")
    assert (row.letters, row.morphemes, row.branching) == (16, 3, "left")
    assert (row.left_lemma, row.affix, row.form_frequency) == ("Haustür", None, None)
    assert wortbaum.measure(["", "Haustürschlüssel"]) == [None, row]

    counts = tmp_path / "counts.tsv"
    counts.write_text("Haustür\t7\nHaustüren\t2\n", encoding="utf-8")
    counted = Parser(frequencies=counts).measure("Haustür")
    assert (counted.form_frequency, counted.lemma_frequency) == (7, 9)


def test_a_tree_draws_itself() -> None:
    picture = ElementTree.fromstring(wortbaum.parse("Haustür")._repr_svg_())
    assert picture.tag.endswith("svg")
    assert {"Haus", "Tür"} <= {element.text for element in picture.iter()}


def test_settings(tmp_path: Path) -> None:
    lexicon = tmp_path / "meine Wörter.tsv"
    lexicon.write_text("Sommerkleid\tNOUN\t_\twhole\n", encoding="utf-8")
    parser = Parser(depth="compound", lexicon=lexicon)
    assert parser.parse("Sommerkleider").parts == ["Sommerkleid"]
    assert parser.parse("Freundschaftsspiel").parts == ["Freundschaft", "Spiel"]
    assert Parser("en").parse("unkind").parts == ["un", "kind"]

    lexicon.write_text("Tür\tTHING\n", encoding="utf-8")
    parser.close()
    with pytest.raises(ValueError, match=r"meine Wörter\.tsv:1: 'THING'"):
        parser.parse("Haus")
    with pytest.raises(OSError, match=r"none\.model"):
        Parser(model=tmp_path / "none.model").parse("Haus")


def test_a_language_folder(tmp_path: Path) -> None:
    with pytest.raises(ValueError, match="is no language folder"):
        Parser(tmp_path).parse("dak")
    rules = "class N pos=NOUN\nstem base of=N\nmembers base\ncompound N joins=N\n"
    (tmp_path / "rules.txt").write_text(rules)
    (tmp_path / "lexicon.tsv").write_text("dak\tNOUN\nraam\tNOUN\n")
    jar = Path(wortbaum.__file__).parent / "jars" / "wortbaum.jar"
    subprocess.run(["java", "-jar", jar, "compile", tmp_path], check=True)
    assert Parser(tmp_path).parse("dakraam").parts == ["dak", "raam"]


def test_threads_share_a_parser() -> None:
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(lemma, ["Häuser", "Türen"] * 50)) == ["Haus", "Tür"] * 50


def test_other_processes_get_a_java_of_their_own() -> None:
    assert lemma("Bäume") == "Baum"
    with multiprocessing.Pool(2) as pool:
        assert pool.map(lemma, ["Häuser", "Türen"] * 20) == ["Haus", "Tür"] * 20
    assert lemma("Bäume") == "Baum"
    assert pickle.loads(pickle.dumps(wortbaum.parse))("Häuser").lemma == "Haus"
