"""Measures the jobs that have a time target on two cores, and prints each as a share of its target.

targets.py BINARY [WORD]      only the jobs whose name holds WORD
"""

import json
import random
import sys
from collections.abc import Iterator
from dataclasses import dataclass

from measure import measure, print_table

GOLDILOCKS = 2**64 - 2**32 + 1
BABYBEAR = 2**31 - 2**27 + 1


@dataclass(frozen=True)
class Job:
    name: str
    target: float
    arguments: str
    matrix: list[list[int]] | None = None


def circulant(row: list[int]) -> list[list[int]]:
    return [[row[(col - shift) % len(row)] for col in range(len(row))] for shift in range(len(row))]


def jobs() -> list[Job]:
    draw = random.Random(1)
    unstructured = [[draw.randrange(1, GOLDILOCKS) for _ in range(16)] for _ in range(16)]
    cauchy = [[pow(row + col + 1, -1, BABYBEAR) for col in range(32)] for row in range(32)]
    return [
        Job("audit 4×4 over GF(16)", 15, "audit -n 4 --field 16 --claim 464227344"),
        Job("audit 4×4 over GF(32), replayed", 60, "audit -n 4 --field 32 --claim 3992200415280"),
        Job("audit 4×4 involutory over GF(16)", 60, "audit -n 4 --field 16 --involutory --claim 71856"),
        Job("count 4×4 over GF(32)", 1, "count -n 4 --field 32"),
        Job("list 10⁸ 4×4 representatives over GF(16)", 5, "list -n 4 --field 16 --limit 100000000 --format hex"),
        Job("certify 4×4 over GF(256)", 0.1, "certify - --field aes", circulant([2, 3, 1, 1])),
        Job("certify 8×8 over GF(256)", 3, "certify - --field 2^8/0x11d", circulant([1, 1, 4, 1, 8, 5, 2, 9])),
        Job("certify 32×32 Cauchy over BabyBear", 1, "certify - --field babybear", cauchy),
        Job("certify random 16×16 over Goldilocks", 30, "certify - --field goldilocks", unstructured),
        Job("prove", 60, "prove"),
        Job("the published ledger", 300, "audit --published"),
    ]


def rows(binary: str, word: str) -> Iterator[list[str]]:
    for job in jobs():
        if word in job.name:
            run = measure(
                [binary, "--threads", "2", *job.arguments.split()], 10 + 3 * job.target, json.dumps(job.matrix)
            )
            if run.status != 0:
                sys.exit(f"{job.name}: ended with status {run.status}")
            yield [
                job.name,
                f"{run.seconds:.2f} s",
                f"{run.seconds / job.target:.2f} of {job.target} s",
                f"{run.megabytes:.0f} MB",
            ]


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    print_table(["Job", "Time", "Share of target", "Peak memory"], rows(sys.argv[1], "".join(sys.argv[2:])))
