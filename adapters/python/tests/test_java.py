"""What a user is told when Java is missing, too old, or fails."""

from pathlib import Path

import pytest

from wortbaum import JavaError, Parser


def test_no_java_on_the_path(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(JavaError, match="needs Java 17 or newer, and found none on the PATH"):
        Parser().parse("Haus")


def test_no_java_in_java_home(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(JavaError, match="found none in JAVA_HOME"):
        Parser().parse("Haus")


def test_an_old_java(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text("#!/bin/sh\necho java.lang.UnsupportedClassVersionError >&2\nexit 1\n")
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(JavaError, match=r"needs Java 17 or newer, and .*bin/java is older"):
        Parser().parse("Haus")


def test_a_failure_is_reported_and_the_next_call_starts_anew(
    monkeypatch: pytest.MonkeyPatch,
) -> None:
    parser = Parser()
    with monkeypatch.context() as wrong:
        wrong.setenv("JAVA_OPTS", "-XX:+NoSuchOption")
        with pytest.raises(JavaError, match=r"status 1: .*NoSuchOption"):
            parser.parse("Haus")
    assert parser.parse("Häuser").lemma == "Haus"
