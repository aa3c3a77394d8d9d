"""Sets mdscert beside its alternatives in one run, one thread each, and checks that the answers agree.

peers.py BINARY [SECONDS]     each run gets SECONDS, 30 by default; needs benches/requirements.txt
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from measure import Run, measure, print_table

PEER = [sys.executable, str(Path(__file__).with_name("peer.py"))]
COUNTS = [(3, 3, 0xB), (3, 4, 0x13), (4, 3, 0xB), (4, 4, 0x13)]
CIRCULANTS = [("AES, 4×4", 0x11B, [2, 3, 1, 1]), ("Whirlpool, 8×8", 0x11D, [1, 1, 4, 1, 8, 5, 2, 9])]


def cell(run: Run, key: str, ours: Run, truth: object) -> str:
    if not run.finished:
        return f"not finished in {run.seconds:.0f} s"
    if run.status != 0:
        return f"failed with status {run.status}"
    result = json.loads(run.output.splitlines()[-1])
    if str(result[key]) != str(truth):
        sys.exit(f"answers differ: {result[key]} against {truth}")
    seconds = result.get("seconds", run.seconds)
    return f"{seconds:.3f} s" if run is ours else f"{seconds:.3f} s ({seconds / ours.seconds:.1f}×)"


def counts(mdscert: list[str], limit: float) -> Iterator[list[str]]:
    for size, degree, modulus in COUNTS:
        problem = ["-n", str(size), "--field", f"2^{degree}/{modulus}"]
        ours = measure([*mdscert, "count", *problem], limit)
        truth = json.loads(ours.output)["representatives"]
        own = [ours] + [
            measure([*mdscert, *job, *problem], limit) for job in (["audit"], ["count", "--algorithm=direct"])
        ]
        peers = [measure([*PEER, name, str(size), str(degree), str(modulus)], limit) for name in ("z3", "ganak")]
        yield (
            [f"{size}×{size} over GF({2**degree})"]
            + [cell(run, "representatives", ours, truth) for run in own]
            + [cell(run, "answer", ours, truth) for run in peers]
        )


def matrices(mdscert: list[str], limit: float) -> Iterator[list[str]]:
    for name, modulus, row in CIRCULANTS:
        text = json.dumps([row[len(row) - shift :] + row[: len(row) - shift] for shift in range(len(row))])
        certify = [*mdscert, "certify", "-", "--field", f"2^8/{modulus}"]
        ours, checked = measure([*certify, "--no-check"], limit, text), measure(certify, limit, text)
        truth = json.loads(ours.output)["mds"]
        galois = measure([*PEER, "galois", "8", str(modulus)], limit, text)
        yield [
            name,
            cell(ours, "mds", ours, truth),
            cell(checked, "mds", ours, truth),
            cell(galois, "answer", ours, truth),
        ]


def main() -> None:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    mdscert, limit = [sys.argv[1], "--json", "--threads", "1"], float(sys.argv[2]) if sys.argv[2:] else 30.0
    print_table(
        ["Count", "`count`", "`audit`", "Direct search", "Z3, blocking clauses", "Ganak"], counts(mdscert, limit)
    )
    print()
    print_table(["Matrix", "`certify --no-check`", "`certify`", "galois"], matrices(mdscert, limit))


if __name__ == "__main__":
    main()
