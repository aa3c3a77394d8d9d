"""Measures how the 4×4 count scales with the field, the kernel and the threads, and checks that the answers agree.

scaling.py BINARY
"""

import sys
from collections.abc import Iterator

from measure import measure, print_table

SETTINGS = {
    "AVX-512": "--kernel avx512 --threads 1",
    "AVX2": "--kernel avx2 --threads 1",
    "Portable": "--kernel portable --threads 1",
    "Default, two threads": "--threads 2",
}


def rows(binary: str) -> Iterator[list[str]]:
    for order in (64, 128, 243, 256):
        count = [binary, "count", "-n", "4", "--field", str(order)]
        runs = [measure(count + flags.split(), 600) for flags in SETTINGS.values()]
        if len({run.output for run in runs if run.status == 0}) != 1:
            sys.exit(f"GF({order}): the answers differ, or there is none")
        cells = [f"{run.seconds:.2f} s" if run.status == 0 else "not run" for run in runs]
        fastest = next(run for run in runs if run.status == 0)
        yield [f"GF({order})", *cells, f"{fastest.seconds / runs[-1].seconds:.2f}×"]


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print_table(["Field", *SETTINGS, "Gain"], rows(sys.argv[1]))
