"""Sends requests to Java, which is started when it is needed, and again if it has gone."""

import json
import threading
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from wortbaum._java import JavaProcess

T = TypeVar("T")

Request = Sequence[object]


class Connection:
    """Threads may share a connection. A copy in another process starts a Java of its own."""

    def __init__(self, *opening: Request) -> None:
        """Takes the requests that each new Java process gets first."""
        self._opening = opening
        self._lock = threading.Lock()
        self._java: JavaProcess | None = None

    def __reduce__(self) -> tuple[type["Connection"], tuple[Request, ...]]:
        return Connection, self._opening

    def ask(self, request: Request) -> Any:
        return self.ask_all([request], lambda reply: reply)[0]

    def ask_all(self, requests: Sequence[Request], read: Callable[[Any], T]) -> list[T]:
        """Returns what `read` makes of each reply."""
        with self._lock:
            try:
                if self._java is None or not self._java.is_usable():
                    self._java = JavaProcess()
                    _exchange(self._java, self._opening, lambda reply: reply)
                return _exchange(self._java, requests, read)
            except BaseException:
                # A reply may be on its way, and the next request would take it for its own.
                self._close()
                raise

    def close(self) -> None:
        with self._lock:
            self._close()

    def _close(self) -> None:
        if self._java is not None:
            self._java.close()
            self._java = None


def _exchange(java: JavaProcess, requests: Sequence[Request], read: Callable[[Any], T]) -> list[T]:
    """Java works on the next request while a reply is read."""
    results = []
    if requests:
        java.send(json.dumps(requests[0]).encode())
    for following in range(1, len(requests) + 1):
        line = java.receive()
        if following < len(requests):
            java.send(json.dumps(requests[following]).encode())
        reply = json.loads(line)
        if isinstance(reply, dict):
            raise (OSError if reply["ofFile"] else ValueError)(reply["cause"])
        results.append(read(reply))
    return results
