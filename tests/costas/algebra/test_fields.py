import galois
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from costas import Field, InputError, prime_factors, prime_power, units

CASES = [(2, None), (3, None), (31, None), (1031, None), (4, None), (9, None), (27, None), (64, None), (625, None)]
CASES += [(1024, None), (9, "x^2+1"), (16, "x^4+x^3+x^2+x+1")]  # In the last two, x is not primitive.


@pytest.mark.slow
@pytest.mark.parametrize(("q", "polynomial"), CASES)
def test_arithmetic_equals_galois(q, polynomial):
    field = Field(q, polynomial)
    galois.GF(field.p, compile="python-calculate")  # Otherwise galois spends half a minute compiling this subfield.
    oracle = galois.GF(q, irreducible_poly=field.polynomial, compile="python-calculate")
    a, b = np.random.default_rng(q).integers(q, size=(2, 200))
    assert field.add(a, b).tolist() == (oracle(a) + oracle(b)).tolist()
    assert field.subtract(a, b).tolist() == (oracle(a) - oracle(b)).tolist()
    assert field.multiply(a, b).tolist() == (oracle(a) * oracle(b)).tolist()
    assert field.power(a, 5).tolist() == (oracle(a) ** 5).tolist()
    assert field.power(a[a > 0], -1).tolist() == (oracle(a[a > 0]) ** -1).tolist()
    assert field.power(int(a.max()), b - 7).tolist() == (oracle(a.max()) ** (b - 7)).tolist()
    base = field.primitive_elements[-1]
    assert field.logarithm(oracle(base) ** b, base).tolist() == (b % (q - 1)).tolist()
    assert field.primitive_elements == sorted(oracle.primitive_elements.tolist())


@pytest.mark.parametrize(
    ("a", "base", "message"), [([1, 0], 3, "zero"), (1, 2, "not a primitive"), (1, 0, "not a primitive"), (1, 7, "GF")]
)
def test_a_logarithm_that_does_not_exist_is_refused(a, base, message):
    with pytest.raises(InputError, match=message):
        Field(7).logarithm(a, base)


@given(st.integers(2, 5000))
def test_number_theory_equals_galois(n):
    primes, exponents = galois.factors(n)
    assert prime_factors(n) == primes
    assert prime_power(n) == ((primes[0], exponents[0]) if len(primes) == 1 else None)
    assert units(n) == galois.totatives(n)


@pytest.mark.parametrize(
    ("q", "polynomial", "message"),
    [
        (12, None, "prime power"),
        (9, "x^2+2", r"reducible.*x\^2\+1"),
        (9, "x^3+1", "degree 2"),
        (9, "y+", "cannot read"),
    ],
)
def test_what_is_not_a_field_is_refused(q, polynomial, message):
    with pytest.raises(InputError, match=message):
        Field(q, polynomial)
