"""Reading the parameters that a user gives, and naming the valid choices for a wrong one."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from costas import Field, InputError

from .fields import field_of, is_field_size

Domain = Callable[[Field], Sequence[Any]]

LARGEST_FIELD = 50_000


def choices(valid: Sequence[Any], separator: str = ", ") -> str:
    """Return the sentence that lists valid values."""
    if isinstance(valid, range) and len(valid) > 2:
        return f"Valid choices: {valid[0]} to {valid[-1]}."
    more = f" and {len(valid) - 40} more" if len(valid) > 40 else ""
    return f"Valid choices: {separator.join(map(str, valid[:40])) or 'none'}{more}."


def read_field(
    order: int | None, given: Mapping[str, Any], excess: int, prime: bool, names: list[str]
) -> tuple[Field, dict[str, Any]]:
    """Return the field that the order or the parameters name, and the other parameters."""
    size, rest = "p" if prime else "q", dict(given)
    known = [size, *names] if prime else [size, "polynomial", *names]
    if unknown := [name for name in rest if name not in known]:
        raise InputError(f"there is no parameter '{unknown[0]}'. {choices(known)}")
    if size in rest:
        q = _whole(rest.pop(size))
    elif order:
        q = order + excess
    else:
        raise InputError(f"give the order (--order N) or the field (--param {size}=...)")
    if q is None or not excess < q <= LARGEST_FIELD:
        raise InputError(f"{size} must be a whole number from {max(2, excess + 1)} to {LARGEST_FIELD}")
    if not is_field_size(q, prime):
        near = sorted(
            (n for n in range(max(excess + 1, q - 99), q + 99) if is_field_size(n, prime)),
            key=lambda n: abs(n - q),
        )
        what = "a prime" if prime else "a prime power"
        raise InputError(
            f"{size}={q} is not {what}. The nearest valid choices: {', '.join(map(str, sorted(near[:6])))}."
        )
    if order and order != q - excess:
        raise InputError(f"{size}={q} gives order {q - excess}; order {order} needs {size}={order + excess}")
    polynomial = rest.pop("polynomial", None)
    usual = field_of(q, prime)
    return usual if usual and polynomial in (None, usual.polynomial) else Field(q, str(polynomial)), rest


def read_value(gf: Field, name: str, value: Any, valid: Sequence[Any]) -> Any:
    """Return a parameter as its domain has it. An element may be an integer or a polynomial in x."""
    is_element = valid is gf.primitive_elements
    read = _whole(value)
    if read is None:
        read = gf.element(str(value)) if is_element and "x" in str(value) else value
    if read not in valid:
        fault = f"is not a primitive element of GF({gf.q})" if is_element else "is not allowed"
        raise InputError(f"{name}={value} {fault}. {choices(valid)}")
    return read


def _whole(value: Any) -> int | None:
    return int(value) if re.fullmatch(r"\s*[+-]?[0-9]{1,18}\s*", str(value)) else None
