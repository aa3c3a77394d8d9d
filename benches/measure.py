"""Runs one command under a time and memory cap, and prints Markdown tables. Needs GNU time."""

import os
import signal
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

# Eight gigabytes.
CAPPED = ["sh", "-c", 'ulimit -d 8000000 && exec "$@"', "sh"]


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    status: int
    output: str

    @property
    def finished(self) -> bool:
        """False if a cap ended the command."""
        return self.status >= 0


def measure(command: Sequence[str], seconds: float, text: str = "") -> Run:
    """Keeps the start of the output. The rest is drained, as a reader at the end of a pipe would."""
    with tempfile.TemporaryFile("w+") as source, tempfile.NamedTemporaryFile("r") as peak:
        source.write(text)
        source.seek(0)
        # A direct child would report this process's peak memory as its own.
        timed = [*CAPPED, "/usr/bin/time", "--quiet", "--format=%M", f"--output={peak.name}", *command]
        start = time.perf_counter()
        child = subprocess.Popen(
            timed, stdin=source, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, start_new_session=True
        )
        timer = threading.Timer(seconds, os.killpg, [child.pid, signal.SIGKILL])
        timer.start()
        assert child.stdout is not None
        output = child.stdout.read(1 << 20)
        while os.read(child.stdout.fileno(), 1 << 20):
            pass
        timer.cancel()
        status = child.wait()
        return Run(time.perf_counter() - start, int(peak.read() or 0) / 1024, status, output.decode())


def print_table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Prints each row as soon as it is measured."""
    print("| " + " | ".join(heading) + " |\n|" + " --- |" * len(heading), flush=True)
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)
