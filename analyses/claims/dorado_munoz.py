"""Dorado Yacumal and Muñoz Paz, Arreglos Costas. The thesis starts Welch's powers at g¹, which is c = 1."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from itertools import combinations, combinations_with_replacement, permutations, product
from math import gcd
from typing import Any

import numpy as np

from costas import (
    SYMMETRIES,
    Evidence,
    Field,
    difference_set,
    golomb_sidon_set,
    is_costas,
    remove_corner,
    repeated_vectors,
    sidon_witness,
    sum_set,
    transform,
    units,
)

from ..vectors import difference_triangle
from . import subjects as on
from .extensions import Extension, extensions
from .ledger import EXAMPLE, GOLOMB, HELD, WELCH, Case, Cases, Paper, Scope, for_all, printed

paper = Paper("dorado-munoz-2012", "thesis")
claims = paper.claims

ROOTS = Scope("every primitive element", "p")
LEMPEL = Scope("every Lempel array", "q")
UNITS = Scope("every root and every unit", "p")
SUBSETS = Scope("every subset of Z(m) with up to four elements", "m")
FIELDS = Scope("every element", "q")
EXTENSIONS = Scope("every proper subfield", "field size")
PRINTED = Scope("every printed entry")
MISPRINT = "These look like misprints: the printed entries are not permutations."


def _acted(f: list[int], u: int, v: int, width: int, height: int) -> list[int]:
    """Move each dot (i, j) to (u·i mod width, v·j mod height)."""
    return [v * j % height for _, j in sorted(((u * i - 1) % width, j) for i, j in enumerate(f, 1))]


def _unit_images(p: int, a: int) -> list[tuple[int, ...]]:
    return [tuple(_acted(on.welch(p, a, 1), u, v, p - 1, p)) for u in units(p - 1) for v in range(1, p)]


def _trimmed(at: int, f: Any, *corners: str) -> Case:
    rest = f
    for corner in corners:
        rest = rest and remove_corner(rest, corner)
    return Case(at, True, bool(rest) and is_costas(rest), arrays=[f])


def _subsets() -> Iterator[tuple[int, tuple[int, ...]]]:
    return ((m, s) for m in range(3, 14) for size in (2, 3, 4) for s in combinations(range(m), size))


def _distinct_differences(s: tuple[int, ...], m: int) -> bool:
    return len({(a - b) % m for a, b in permutations(s, 2)}) == len(s) * (len(s) - 1)


@paper.claim(
    "Observation 1.1.1",
    "A permutation is Costas just when no row of its difference triangle repeats a value.",
    Scope("every permutation"),
)
def observation_1_1_1(evidence: Evidence) -> Cases:
    for n in range(2, min(6, evidence.max_order) + 1):
        batch = on.all_permutations(n)
        agree = [is_costas(f) == all(len(set(row)) == len(row) for row in difference_triangle(f)) for f in batch]
        yield for_all(n, batch, agree, "the two agree")


@paper.claim(
    "Examples 1.1.1, 1.1.2 and 2.1.5",
    "1 3 4 2 5 and 5 2 6 1 3 4 are Costas arrays; 1 2 4 3 5 repeats (1, 2) and (2, 1).",
    EXAMPLE,
)
def first_examples(_: Evidence) -> Cases:
    for f, repeats in (((1, 3, 4, 2, 5), []), ((5, 2, 6, 1, 3, 4), []), ((1, 2, 4, 3, 5), [(1, 2), (2, 1)])):
        yield Case(None, repeats, repeated_vectors(f), arrays=[f], where=str(f))


@paper.claim("Tables 1.3 and 1.6", "The lengths and slopes of vectors in 1 3 4 2 5 and in 1 2 4 3 5.", PRINTED)
def segments(_: Evidence) -> Cases:
    for table in printed("dorado-munoz")["segments"]:
        f = table["permutation"]
        for i, j, *told in table["rows"]:
            w, h = j - i, f[j - 1] - f[i - 1]
            yield Case(None, told, [w * w + h * h, str(Fraction(h, w))], arrays=[f], where=f"columns {i} and {j}")


@paper.claim("Tables 1.5 and 1.8", "The difference triangles of 1 3 4 2 5 and of 1 2 4 3 5.", PRINTED)
def triangles(_: Evidence) -> Cases:
    for f, *told in printed("dorado-munoz")["triangles"]:
        yield Case(None, told, difference_triangle(f), arrays=[f], where=str(f))


paper.claim("Theorem 1.2.1", "The Welch construction gives Costas arrays.", WELCH)(on.welch_arrays_are_costas)


@paper.claim("Theorem 1.2.2 and Corollary 2.3.2", "The Lempel construction gives Costas arrays.", LEMPEL)
def lempel(evidence: Evidence) -> Cases:
    for q in on.prime_powers(evidence):
        yield from on.all_costas(q, [on.golomb(Field(q), a, a) for a in on.roots(q)])


paper.claim("Theorem 1.2.3 and Corollary 2.3.1", "The Golomb construction gives Costas arrays.", GOLOMB)(
    on.golomb_arrays_are_costas
)


@paper.claim("Lemma 1.3.1", "Removing a corner dot, with its row and column, leaves a Costas array.", HELD)
def lemma_1_3_1(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence, 2):
        for corner, column, row in (
            ("top-left", 0, 1),
            ("bottom-left", 0, n),
            ("top-right", -1, 1),
            ("bottom-right", -1, n),
        ):
            yield from (_trimmed(n, f, corner) for f in batch[batch[:, column] == row].tolist())


@paper.claim(
    "Corollary 1.3.1",
    "A Welch array has the corner dot (p − 1, 1), and without it is a Costas array of order p − 2.",
    ROOTS,
)
def corollary_1_3_1(evidence: Evidence) -> Cases:
    return (_trimmed(p, on.welch(p, a, 1), "top-right") for p in on.primes(evidence) for a in on.roots(p))


@paper.claim(
    "Corollary 1.3.2",
    "If 2 is a primitive root, a second corner dot can go, leaving order p − 3.",
    Scope("the root 2", "p"),
)
def corollary_1_3_2(evidence: Evidence) -> Cases:
    return (_trimmed(p, on.welch(p, 2, 1), "top-right", "top-left") for p in on.primes(evidence, 5) if 2 in on.roots(p))


paper.claim("Corollary 1.3.3", "Every cyclic shift of a Welch array's entries is a Costas array.", WELCH)(
    on.welch_arrays_are_costas
)


@paper.claim("Note 1.3.1", "The symmetries of the square keep the Costas property.", HELD)
def note_1_3_1(evidence: Evidence) -> Cases:
    for (n, batch), symmetry in product(on.held(evidence, most=11), SYMMETRIES):
        yield from on.all_costas(n, transform(batch, symmetry))


@paper.claim(
    "Corollary 1.3.4",
    "If 2 is a primitive root, Lempel's array has a corner dot, and gives order p − 3.",
    Scope("the root 2", "p"),
)
def corollary_1_3_4(evidence: Evidence) -> Cases:
    return (_trimmed(p, on.golomb(Field(p), 2, 2), "bottom-right") for p in on.primes(evidence, 5) if 2 in on.roots(p))


def _complementary(sizes: list[int], *corners: str) -> Cases:
    for field in map(Field, sizes):
        for a in field.primitive_elements:
            if (b := int(field.subtract(1, a))) in field.primitive_elements:
                yield _trimmed(field.q, on.golomb(field, a, b), *corners)


@paper.claim(
    "Theorem 1.3.1",
    "If α + β = 1, Golomb's array gives a Costas array of order q − 3.",
    Scope("every such pair", "q"),
)
def theorem_1_3_1(evidence: Evidence) -> Cases:
    return _complementary(on.prime_powers(evidence, 4), "top-left")


@paper.claim("Theorem 1.3.2", "If also q is a power of 2, it gives one of order q − 4.", Scope("every such pair", "q"))
def theorem_1_3_2(evidence: Evidence) -> Cases:
    return _complementary([q for q in on.prime_powers(evidence, 8, 256) if q % 2 == 0], "top-left", "top-left")


@paper.claim("Examples 1.3.1 to 1.3.3, 1.3.5 and 1.3.6", "Eight Costas arrays, with corner dots removed.", PRINTED)
def corner_examples(_: Evidence) -> Cases:
    for row in printed("dorado-munoz")["corners"]:
        f = row["array"]
        if "a" in row:
            built = on.welch(row["p"], row["a"], 1) if "p" in row else on.golomb(Field(row["q"]), row["a"], row["b"])
            yield _printed_beside(row, "array", built)
        for corner, left in row["without"].items():
            yield Case(None, tuple(left), remove_corner(f, corner), arrays=[f], where=f"{f} less its {corner} dot")
            yield Case(None, True, is_costas(left), arrays=[left], where=f"whether {left} is Costas")
            f = left


@paper.claim("Example 1.3.4", "The six cyclic shifts of the Welch array of p = 7 and the root 5.", PRINTED)
def shift_example(_: Evidence) -> Cases:
    for c, told in enumerate(printed("dorado-munoz")["shifts"], 1):
        yield Case(None, told, on.welch(7, 5, c), arrays=[told], where=f"c = {c}")


@paper.claim("Example 2.1.1", "The sum set of {0, 1, 3, 5, 7}.", EXAMPLE)
def example_2_1_1(_: Evidence) -> Cases:
    yield Case(None, [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14], sum_set([0, 1, 3, 5, 7]), where="S + S")


@paper.claim(
    "Example 2.1.2",
    "The difference set of {0, 1, 3, 5, 7}.",
    EXAMPLE,
    "A misprint, it seems: the example's own Table 2.4 has the −3.",
)
def example_2_1_2(_: Evidence) -> Cases:
    yield Case(None, [-7, -6, -5, -4, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7], difference_set([0, 1, 3, 5, 7]), where="S − S")


def _is_sidon(marks: list[int]) -> Cases:
    witness = sidon_witness(marks)
    computed = "{2} − {0} = {1} − {3}".format(*witness) if witness else "none repeats"
    yield Case(None, "none repeats", computed, where=f"the differences of {set(marks)}")


paper.claim("Example 2.1.3", "The set {0, 1, 3, 6, 10} has distinct differences.", EXAMPLE)(
    lambda _: _is_sidon([0, 1, 3, 6, 10])
)
paper.claim("Example 2.1.4", "The set {0, 2, 3, 7, 20, 26} is a Sidon set.", EXAMPLE)(
    lambda _: _is_sidon([0, 2, 3, 7, 20, 26])
)


@paper.claim(
    "Comments 2.1.1",
    "A set of k elements is Sidon just when it has k(k + 1)/2 sums and, with no element of order 2, k(k − "
    "1) + 1 differences.",
    SUBSETS,
)
def comments_2_1_1(_: Evidence) -> Cases:
    for m, s in _subsets():
        k, sidon = len(s), sidon_witness(s, m) is None
        yield Case(m, sidon, len(sum_set(s, m)) == k * (k + 1) // 2, where=f"{s} mod {m}")
        if m % 2:
            yield Case(m, sidon, len(difference_set(s, m)) == k * (k - 1) + 1, where=f"{s} mod {m}")


@paper.claim(
    "Theorem 2.1.1",
    "In a group with no element of order 2, the Sidon sets are the sets with distinct differences.",
    SUBSETS,
)
def theorem_2_1_1(_: Evidence) -> Cases:
    return (
        Case(m, sidon_witness(s, m) is None, _distinct_differences(s, m), where=f"{s} mod {m}")
        for m, s in _subsets()
        if m % 2
    )


@paper.claim("Lemma 2.1.1", "In a ring, a Sidon set stays one when multiplied by a unit and translated.", SUBSETS)
def lemma_2_1_1(_: Evidence) -> Cases:
    sidon = {(m, s) for m, s in _subsets() if sidon_witness(s, m) is None}
    for m, s in sorted(sidon):
        moved = {(m, tuple(sorted((u * x + t) % m for x in s))) for u in units(m) for t in range(m)}
        yield Case(m, True, moved <= sidon, where=f"{s} mod {m}")


@paper.claim("Lemma 2.1.2", "In a field, a pair is determined by its sum and its product.", Scope("every pair", "q"))
def lemma_2_1_2(evidence: Evidence) -> Cases:
    for field in map(Field, on.prime_powers(evidence, 2)):
        x, y = np.array(list(combinations_with_replacement(range(field.q), 2))).T
        yield Case(
            field.q,
            len(x),
            len(set(zip(field.add(x, y).tolist(), field.multiply(x, y).tolist(), strict=True))),
        )


def _welch_sidon(p: int, arrays: list[Any]) -> Case:
    def both(f: Any) -> bool:
        dots = list(enumerate(f, 1))
        return not sidon_witness(dots, (p - 1, p)) and not sidon_witness([dot[::-1] for dot in dots], (p, p - 1))

    return for_all(p, arrays, map(both, arrays), "a Sidon set")


@paper.claim(
    "Theorem 2.2.1",
    "Welch's dots are a Sidon set in Z(p − 1) × Z(p), and their transpose is one in Z(p) × Z(p − 1).",
    ROOTS,
)
def theorem_2_2_1(evidence: Evidence) -> Cases:
    return (_welch_sidon(p, [on.welch(p, a, 1) for a in on.roots(p)]) for p in on.primes(evidence, most=37))


@paper.claim("Corollary 2.2.1", "So are their images under each unit (u, v).", UNITS)
def corollary_2_2_1(evidence: Evidence) -> Cases:
    return (_welch_sidon(p, _unit_images(p, a)) for p in on.primes(evidence, most=13) for a in on.roots(p))


@paper.claim(
    "Observation I",
    "The Welch array of β is that of α under the unit (1 / log_α β, 1).",
    Scope("every pair of roots", "p"),
)
def observation_1(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        for a, b in product(on.roots(p), repeat=2):
            f = on.welch(p, a, 1)
            yield Case(p, on.welch(p, b, 1), _acted(f, pow(f.index(b) + 1, -1, p - 1), 1, p - 1, p))


@paper.claim(
    "Observations II and III",
    "Different units give different arrays, so there are φ(p − 1)(p − 1) of them, and past p = 3 at least four.",
    UNITS,
)
def observations_2_and_3(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, most=31):
        yield from (Case(p, len(units(p - 1)) * (p - 1), len(set(_unit_images(p, a)))) for a in on.roots(p))


@paper.claim("Observation IV", "Past p = 3, the Welch array f(i) = α^i is not symmetric.", ROOTS)
def observation_4(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5):
        arrays = [tuple(on.welch(p, a, 1)) for a in on.roots(p)]
        yield for_all(p, arrays, [transform(f, "transpose") != f for f in arrays], "not symmetric")


@paper.claim(
    "Conclusion of Section 2.2",
    "For every prime p > 3 there are at least 2φ(p − 1)(p − 1) Costas arrays of order p − 1.",
    Scope("the catalogue's counts", "p"),
    "The count takes the Welch arrays and their transposes to be all different.",
)
def conclusion(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5, 101):
        order = evidence.orders.get(p - 1)
        if order and (order["completeness"] == "complete" or "welch" not in order["untried"]):
            arrays = set(map(tuple, on.all_welch(p).tolist()))
            twice = sorted(arrays & set(map(tuple, transform(on.all_welch(p), "transpose").tolist())))
            yield Case(
                p,
                f"at least {2 * len(arrays)}",
                order["array_count"],
                order["array_count"] >= 2 * len(arrays),
                twice,
            )


@paper.claim(
    "Theorems 2.3.1 and 2.3.2",
    "For any a ≠ 0, the pairs (k, log_β(a − α^k)) are a Sidon set of q − 2 elements in Z(q − 1) × Z(q − "
    "1), also when α = β.",
    Scope("every α, β and a", "q"),
    "Here k runs over all of Z(q − 1), as it does in the proof.",
)
def theorem_2_3_1(evidence: Evidence) -> Cases:
    for field in map(Field, on.prime_powers(evidence, 3, 16)):
        for alpha, beta, a in product(field.primitive_elements, field.primitive_elements, range(1, field.q)):
            dots = golomb_sidon_set(field, alpha, beta, a)
            yield Case(field.q, (field.q - 2, None), (len(dots), sidon_witness(dots, (field.q - 1,) * 2)))


@paper.claim(
    "Theorems A.1.1 and A.1.2",
    "In GF(p^m), x^(p^d) = x holds for p^gcd(d, m) elements: all of them, or one subfield for each divisor of m.",
    FIELDS,
)
def subfields(evidence: Evidence) -> Cases:
    for field in map(Field, on.prime_powers(evidence, 2, 256)):
        elements = np.arange(field.q)
        for d in range(1, field.degree + 1):
            yield Case(
                field.q,
                field.p ** np.gcd(d, field.degree),
                (field.power(elements, field.p**d) == elements).sum(),
            )


@paper.claim("Theorem A.2.1", "The nonzero elements of a finite field are the powers of one of them.", FIELDS)
def cyclic(evidence: Evidence) -> Cases:
    return (Case(q, list(range(1, q)), sorted(Field(q).exp.tolist())) for q in on.prime_powers(evidence, 2, 256))


def _extensions(evidence: Evidence) -> Iterator[Extension]:
    return (each for size in on.prime_powers(evidence, 4, 128) for each in extensions(size))


@paper.claim("Theorem A.2.2", "A primitive element generates a finite field over any subfield.", EXTENSIONS)
def simple_extensions(evidence: Evidence) -> Cases:
    for each in _extensions(evidence):
        for x in each.field.primitive_elements:
            span = {each.value(polynomial, x) for polynomial in product(each.subfield, repeat=each.degree)}
            yield Case(each.field.q, each.field.q, len(span), where=f"{each}, element {x}")


@paper.claim(
    "Theorem A.3.1",
    "An irreducible polynomial of degree m over GF(q) has m different roots in GF(q^m): α, α^q, α^(q²) and so on.",
    EXTENSIONS,
)
def conjugate_roots(evidence: Evidence) -> Cases:
    for each in _extensions(evidence):
        for polynomial in each.irreducibles(each.degree):
            roots, where = each.roots(polynomial), f"{each}, coefficients {polynomial}"
            yield Case(each.field.q, each.degree, len(roots), where=where)
            yield from (Case(each.field.q, each.conjugates(x, each.q), roots, where=where) for x in roots)


@paper.claim(
    "Theorem A.3.2",
    "Over GF(q^k), an irreducible polynomial of degree n over GF(q) has gcd(n, k) irreducible factors of one degree.",
    EXTENSIONS,
    "Each factor is found as a set of roots that are conjugate over GF(q^k).",
)
def splitting(evidence: Evidence) -> Cases:
    for each in _extensions(evidence):
        divisors = [d for d in range(1, each.degree + 1) if each.degree % d == 0]
        for n, k in product(divisors, repeat=2):
            for polynomial in each.irreducibles(n):
                factors = {tuple(each.conjugates(x, each.q**k)) for x in each.roots(polynomial)}
                where = f"{each}, coefficients {polynomial}, k = {k}"
                yield Case(each.field.q, [n // gcd(n, k)] * gcd(n, k), list(map(len, factors)), where=where)


@paper.claim("Tables 2.10 to 2.12", "The powers of x and of 2x + 2 in GF(9), built on x² + x + 2.", PRINTED)
def powers(_: Evidence) -> Cases:
    field = Field(9, "x^2+x+2")
    for row in printed("dorado-munoz")["powers"]:
        told = list(map(field.element, row))
        yield Case(None, told, field.power(told[0], range(1, 9)).tolist(), where=f"the powers of {row[0]}")


def _operation_table(name: str, _: Evidence) -> Cases:
    table = printed("dorado-munoz")["operations"][name]
    elements = np.array(table["set"])
    for i, (row, told) in enumerate(zip(elements, table["rows"], strict=True)):
        columns = elements[i if table["half"] else 0 :]
        entries = {"row + column": row + columns, "row - column": row - columns, "column - row": columns - row}
        yield Case(None, told, entries[table["entry"]].tolist(), where=f"the row of {row.tolist()}")


for _name, _statement, _remark in (
    ("Table 1.4", "The vectors between the dots of 1 3 4 2 5.", ""),
    ("Table 1.7", "The vectors between the dots of 1 2 4 3 5.", ""),
    ("Table 2.2", "The sums of {0, 1, 3, 5, 7}.", ""),
    ("Table 2.4", "The differences of {0, 1, 3, 5, 7}.", "A misprint, it seems: the table has 4 for 5 − 1."),
    ("Table 2.5", "The differences of {0, 1, 3, 6, 10}.", ""),
    ("Table 2.6", "The sums of {0, 2, 3, 7, 20, 26}.", ""),
    ("Table 2.7", "The vectors between the dots of 5 2 6 1 3 4.", ""),
):
    paper.claim(_name, _statement, PRINTED, _remark)(partial(_operation_table, _name))


def _printed_beside(row: dict[str, Any], key: str, computed: Any) -> Case:
    where = ", ".join(f"{name} = {row[name]}" for name in ("p", "q", "a", "b", "u", "v") if name in row)
    return Case(None, row[key], list(computed), arrays=[computed], where=where)


def _welch_table(name: str, _: Evidence) -> Cases:
    for row in printed("dorado-munoz")["welch"][name]:
        f = _acted(on.welch(row["p"], row["a"], 1), row["u"], row["v"], row["p"] - 1, row["p"])
        forms = {"exponential": f, "logarithmic": transform(f, "transpose")}
        yield from (_printed_beside(row, form, array) for form, array in forms.items() if form in row)


def _golomb_table(name: str, _: Evidence) -> Cases:
    for row in printed("dorado-munoz")["golomb"][name]:
        f = on.golomb(Field(row["q"], row.get("polynomial")), row["a"], row["b"])
        yield _printed_beside(
            row, "permutation", _acted(f, row.get("u", 1), row.get("v", 1), row["q"] - 1, row["q"] - 1)
        )


for _name, _statement, _remark in (
    ("Table 2.8", "The Welch arrays of p = 7 and the root 3 under each unit, and their transposes.", ""),
    ("Table 2.9", "The Welch arrays of p = 7 and the root 5 under each unit, and their transposes.", ""),
    ("Tables B.1 to B.4", "The Welch arrays of p = 11.", ""),
    ("Tables B.5 and B.6", "The Welch array of p = 11 and the root 2 under each unit.", ""),
    (
        "Tables B.7 and B.8",
        "The transposed Welch array of p = 11 and the root 2 under each unit, which these tables print as (v, u).",
        MISPRINT,
    ),
):
    paper.claim(_name, _statement, PRINTED, _remark)(partial(_welch_table, _name))

for _name, _statement, _remark in (
    ("Tables 1.9 and 1.10", "A Lempel and a Golomb array over GF(11).", ""),
    ("Examples 2.3.1 and 2.3.2", "A Golomb and a Lempel array over GF(9), built on x² + x + 2.", ""),
    (
        "Example B.3.1",
        "The dots of the 16 Golomb arrays over GF(11), printed above Tables B.9 to B.18.",
        MISPRINT,
    ),
    ("Tables B.9 to B.18", "The 16 Golomb arrays over GF(11).", ""),
    ("Table B.19", "The Lempel array of GF(11) and the root 2 under each unit.", ""),
):
    paper.claim(_name, _statement, PRINTED, _remark)(partial(_golomb_table, _name))


@paper.claim(
    "Table C.1",
    "The numbers of arrays, of classes and of symmetric classes at each order.",
    Scope("the complete orders"),
)
def table_c_1(evidence: Evidence) -> Cases:
    for n, _ in on.held(evidence, complete=True):
        counts = [evidence.orders[n][name] for name in ("array_count", "class_count", "symmetric_count")]
        told = printed("dorado-munoz")["counts"][n]
        yield Case(n, told, [None if entry is None else count for entry, count in zip(told, counts, strict=True)])
