"""Arithmetic, polynomials, finite fields and Sidon sets: the algebra under the constructions."""
