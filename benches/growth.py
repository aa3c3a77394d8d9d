"""Measures each job at one size and at about ten times that, to show that time and memory grow no faster than it.

growth.py BINARY
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from measure import measure, print_table

BABYBEAR = 2**31 - 2**27 + 1

# The size of the job, the arguments, and standard input.
Case = tuple[float, str, str]


def source_file(lines: int) -> Case:
    code = "".join(f"int step{line}(int x) {{ return x + {line}; }} /* filler */\n" for line in range(lines))
    return lines, "certify - --field aes", code + "int mix[2][2] = {{2, 3}, {1, 2}};"


def cauchy(side: int) -> Case:
    matrix = [[pow(row + col + 1, -1, BABYBEAR) for col in range(side)] for row in range(side)]
    return side * side, "certify - --field babybear", json.dumps(matrix)


def ledger(entries: int) -> Case:
    claim = 'rows = 3\nfields = [4, 8]\nrepresentatives = "(q-2)(q-3)(q^2-9q+21)"\n'
    return entries, "audit -", "version = 1\n" + "".join(f'[[count]]\nid = "{n}"\n{claim}' for n in range(entries))


def certificate(binary: str, order: int) -> Case:
    """A replay visits q² prefixes for each node."""
    with TemporaryDirectory() as folder:
        file = Path(folder, "count.json")
        command = [binary, "count", "-n", "4", "--field", str(order), "--certificate", str(file)]
        subprocess.run(command, check=True, capture_output=True)
        text = file.read_text()
    return len(json.loads(text)["proof"]["layers"][-1]) * order**2, "verify - --evidence replayed", text


def lines(arguments: str, number: int) -> Case:
    return number, f"{arguments} {number}", ""


def rows(binary: str) -> Iterator[list[str]]:
    listing, sampling = "list -n 4 --field 16 --limit", "sample -n 4 --field aes --count"
    for name, cases in [
        ("A matrix in 2,000 lines of C", [source_file(2_000), source_file(20_000)]),
        ("A 64×64 Cauchy matrix", [cauchy(64), cauchy(202)]),
        ("A ledger of 1,000 entries", [ledger(1_000), ledger(10_000)]),
        ("The 4×4 certificate over GF(29)", [certificate(binary, 29), certificate(binary, 37)]),
        ("A list of 10⁷ matrices", [lines(listing, 10**7), lines(listing, 10**8)]),
        ("A sample of 10⁵ matrices", [lines(sampling, 10**5), lines(sampling, 10**6)]),
    ]:
        small, large = (measure([binary, "--threads", "1", *words.split()], 300, text) for _, words, text in cases)
        if small.status != 0 or large.status != 0:
            sys.exit(f"{name}: ended with status {small.status} and {large.status}")
        ratios = [cases[1][0] / cases[0][0], large.seconds / small.seconds, large.megabytes / small.megabytes]
        yield [name, *(f"{ratio:.1f}×" for ratio in ratios)]


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print_table(["From", "Job", "Time", "Memory"], rows(sys.argv[1]))
