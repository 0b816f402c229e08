"""W3: when a = 2, the W2 array begins with a corner dot as well."""

from .welch_w2 import W2

W3 = W2.without("top-left", recipes=lambda gf: [{"a": 2}] if 2 in gf.primitive_elements else [])

generator = W3.generator(
    name="welch-w3",
    title="Welch W3",
    summary="The Welch array of the root 2, less its dots at (1, 1) and (2, 2).",
    formula=r"f(i) = (2^{i+1} \bmod p) - 2",
    conditions="The order is p − 3 for a prime p of which 2 is a primitive root.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)
