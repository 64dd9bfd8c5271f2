"""Starts the Java process that does all the work, and exchanges lines with it."""

import contextlib
import os
import shlex
import shutil
import subprocess
import tempfile
import weakref
from pathlib import Path
from typing import IO, cast

_JARS = Path(__file__).parent / "jars"
_MAIN_CLASS = "org.wortbaum.internal.python.Bridge"
_NEEDS_JAVA = "Wortbaum needs Java 17 or newer"

_OPTIONS = [
    # Standard output is for replies only.
    "-Xlog:disable",
    "-XX:+DisplayVMOutputToStderr",
    "-XX:-UsePerfData",
    # With less inlining, the compiler is done sooner, and its code is as fast.
    "-XX:NewSize=24m",
    "-XX:MaxInlineLevel=6",
    "-XX:FreqInlineSize=80",
    "-XX:InlineSmallCode=500",
]

# These are the words with which a Java before 17 refuses our classes or our options.
_TOO_OLD = ("UnsupportedClassVersionError", "Unrecognized option: -Xlog")


class JavaError(RuntimeError):
    """Java is missing, too old, or has ended unexpectedly."""


class JavaProcess:
    """A running bridge. It ends when it is closed or collected, or when Python ends."""

    def __init__(self) -> None:
        self._java = _find_java()
        self._owner = os.getpid()
        # A pipe that nobody reads would fill up and block Java.
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        self._process = subprocess.Popen(
            _command(self._java), stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log
        )
        self._requests = cast(IO[bytes], self._process.stdin)
        self._replies = cast(IO[bytes], self._process.stdout)
        self.close = weakref.finalize(self, _end, self._process, self._log, self._owner)

    def is_usable(self) -> bool:
        """Tells whether it still runs, and is not the one that a forked child has inherited."""
        return self._owner == os.getpid() and self._process.poll() is None

    def send(self, line: bytes) -> None:
        try:
            self._requests.write(line + b"\n")
            self._requests.flush()
        except OSError as error:
            raise self._failure() from error

    def receive(self) -> bytes:
        line = self._replies.readline()
        if not line.endswith(b"\n"):
            raise self._failure()
        return line

    def _failure(self) -> JavaError:
        status = self._process.wait()
        self._log.seek(0)
        log = self._log.read().decode(errors="replace").strip()
        if any(words in log for words in _TOO_OLD):
            return JavaError(f"{_NEEDS_JAVA}, and {self._java} is older. Set JAVA_HOME to one.")
        return JavaError(f"{self._java} has ended with status {status}: {log}")


def _find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        place = f"in JAVA_HOME, which is {home}" if home else "on the PATH"
        raise JavaError(f"{_NEEDS_JAVA}, and found none {place}. Install it, or set JAVA_HOME.")
    return java


def _command(java: str) -> list[str]:
    own = os.environ.get("JAVA_OPTS", "")
    # Java refuses to start with two garbage collectors.
    has_collector = "GC" in own + os.environ.get("JAVA_TOOL_OPTIONS", "")
    collector = [] if has_collector else ["-XX:+UseSerialGC"]
    jars = os.pathsep.join(str(jar) for jar in sorted(_JARS.glob("*.jar")))
    return [java, *_OPTIONS, *collector, *shlex.split(own), "-cp", jars, _MAIN_CLASS]


def _end(process: "subprocess.Popen[bytes]", log: IO[bytes], owner: int) -> None:
    if owner == os.getpid():
        process.kill()
        # Leaving the block closes the pipes, which fails if a request is still in one.
        with contextlib.suppress(OSError), process, log:
            pass
