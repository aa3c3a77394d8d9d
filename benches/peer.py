"""What a user would do without mdscert. Prints the answer, and the seconds it took once its library was loaded.

peer.py z3|ganak N M MODULUS     count the N×N MDS representatives over GF(2^M)
peer.py galois M MODULUS         say whether the JSON matrix on standard input is MDS
"""

import json
import sys
import time
from collections.abc import Callable
from functools import cache
from itertools import combinations
from typing import Any

Indices = tuple[int, ...]


def minors(size: int) -> list[tuple[Indices, Indices]]:
    sets = [list(combinations(range(size), order)) for order in range(1, size + 1)]
    return [(rows, cols) for same_order in sets for rows in same_order for cols in same_order]


def conditions(size: int, degree: int, modulus: int) -> tuple[list[Any], list[Any]]:
    """The bits of a representative's interior, and that every minor is non-zero."""
    import z3

    bits: list[Any] = []

    def entry(row: int, col: int) -> Any:
        if row == 0 or col == 0:
            return z3.BitVecVal(1, degree)
        own = [z3.Bool(f"bit {row} {col} {place}") for place in range(degree)]
        bits.extend(own)
        return z3.Concat([z3.If(bit, z3.BitVecVal(1, 1), z3.BitVecVal(0, 1)) for bit in own])

    def times(a: Any, b: Any) -> Any:
        product = zero = z3.BitVecVal(0, degree)
        for place in range(degree):
            product ^= z3.If(z3.Extract(place, place, b) == 1, a, zero)
            a = (a << 1) ^ z3.If(a < 0, z3.BitVecVal(modulus, degree), zero)
        return product

    matrix = [[entry(row, col) for col in range(size)] for row in range(size)]

    @cache
    def minor(rows: Indices, cols: Indices) -> Any:
        if len(rows) == 1:
            return matrix[rows[0]][cols[0]]
        total = z3.BitVecVal(0, degree)
        for col in cols:
            total ^= times(matrix[rows[0]][col], minor(rows[1:], tuple(other for other in cols if other != col)))
        return total

    return bits, [minor(rows, cols) != 0 for rows, cols in minors(size)]


def by_blocking_clauses(size: int, degree: int, modulus: int) -> int:
    import z3

    bits, constraints = conditions(size, degree, modulus)
    solver, count = z3.SolverFor("QF_FD"), 0
    solver.add(constraints)
    while solver.check() == z3.sat:
        model, count = solver.model(), count + 1
        solver.add(z3.Or([z3.Not(bit) if z3.is_true(model.eval(bit, True)) else bit for bit in bits]))
    return count


def by_ganak(size: int, degree: int, modulus: int) -> int:
    import pyganak
    import z3

    bits, constraints = conditions(size, degree, modulus)
    goal = z3.Goal()
    goal.add(constraints)
    numbers = {bit.get_id(): number for number, bit in enumerate(bits, 1)}

    def literal(term: Any) -> int:
        return -literal(term.arg(0)) if z3.is_not(term) else numbers.setdefault(term.get_id(), len(numbers) + 1)

    counter = pyganak.Counter()
    for clause in z3.Then("simplify", "bit-blast", "tseitin-cnf")(goal)[0]:
        counter.add_clause([literal(term) for term in (clause.children() if z3.is_or(clause) else [clause])])
    counter.set_sampling_set(list(range(1, len(bits) + 1)))
    return int(counter.count())


def by_galois(degree: int, modulus: int) -> bool:
    import galois
    import numpy

    matrix = galois.GF(2**degree, irreducible_poly=modulus)(json.load(sys.stdin))
    return all(numpy.linalg.det(matrix[numpy.ix_(rows, cols)]) != 0 for rows, cols in minors(len(matrix)))


PEERS: dict[str, Callable[..., int]] = {"z3": by_blocking_clauses, "ganak": by_ganak, "galois": by_galois}

if __name__ == "__main__":
    __import__("galois" if sys.argv[1] == "galois" else "z3")
    start = time.perf_counter()
    answer = PEERS[sys.argv[1]](*(int(word, 0) for word in sys.argv[2:]))
    print(json.dumps({"answer": answer, "seconds": time.perf_counter() - start}))
