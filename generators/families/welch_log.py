"""The family W^l: the transposes of W, so its bounds are those of W with the axes swapped."""

from costas import Family

from . import formulas
from .members import logarithmic, union
from .welch import welch_bounds

family = Family(
    name="welch-log",
    title="Logarithmic Welch (Wˡ)",
    summary="One unshifted logarithmic Welch array for each primitive root: φ(p − 1) Costas arrays.",
    description=formulas.LEAST_PRIME,
    formula=r"f(i) = 1 + \log_{a} i",
    references=["liu-wang-2025"],
    members=union(logarithmic, least=5),
    bounds=welch_bounds("vertical", "horizontal"),
)
