"""Reading the parameters that a user gives, and naming the valid choices for a wrong one."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from costas import Field, InputError

from .fields import field_of, is_field_size

Domain = Callable[[Field], Sequence[Any]]
"""A function that returns the values that a parameter may take in a field."""

LARGEST_FIELD = 50_000


def choices(valid: Sequence[Any], separator: str = ", ") -> str:
    """Return the sentence that lists the valid values, or the first 40 of them."""
    if isinstance(valid, range) and len(valid) > 2:
        return f"Valid choices: {valid[0]} to {valid[-1]}."
    more = f" and {len(valid) - 40} more" if len(valid) > 40 else ""
    return f"Valid choices: {separator.join(map(str, valid[:40])) or 'none'}{more}."


def read_field(
    order: int | None, given: Mapping[str, Any], excess: int, prime: bool, names: list[str]
) -> tuple[Field, dict[str, Any]]:
    """Find the field that an order or some parameters name.

    Args:
        order: The order that the user asked for, if any.
        given: The user's parameters. Those from a command line are strings.
        excess: How much larger the construction's field is than the order.
        prime: Whether the field must be prime. Its size is then called p, and otherwise q.
        names: The construction's other parameters.

    Returns:
        The field, and the given parameters that do not describe it.

    Raises:
        InputError: A parameter is unknown, there is no such field, or the field does not fit the order.
    """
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
    """Return the one of the `valid` values that a user's value stands for, or raise InputError.

    An element of the field may be written as an integer or as a polynomial in x.
    """
    is_element = valid is gf.primitive_elements
    read = _whole(value)
    if read is None:
        read = gf.element(str(value)) if is_element and "x" in str(value) else value
    if read not in valid:
        fault = f"is not a primitive element of GF({gf.q})" if is_element else "is not allowed"
        raise InputError(f"{name}={value} {fault}. {choices(valid)}")
    return read


def _whole(value: Any) -> int | None:
    """Return the whole number that a value is or spells, or None."""
    return int(value) if re.fullmatch(r"\s*[+-]?[0-9]{1,18}\s*", str(value)) else None
