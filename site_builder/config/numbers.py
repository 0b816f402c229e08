"""Reading a whole number in the config as the person who typed it meant it."""

import re
from decimal import Decimal
from typing import Annotated

from pydantic import BeforeValidator

_DECIMAL = re.compile(r"[-+]?[0-9]+(_[0-9]+)*(\.[0-9]*)?(e[-+]?[0-9]{1,2})?")
_OTHER_BASE = re.compile(r"[-+]?0(x[0-9a-f]+|o[0-7]+|b[01]+)")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}([.,' ][0-9]{3})+")


def _whole_number(value: object) -> object:
    """Return the number that a text stands for. 030, 30.0, 3e1 and 0x1e are all 30."""
    if not isinstance(value, str):
        return value
    text = value.strip().lower()
    if _THOUSANDS.fullmatch(text):  # 1.000 is one to some people, and a thousand to others.
        raise ValueError("expected an integer with no separator between its thousands")
    if _OTHER_BASE.fullmatch(text):
        return int(text, 0)
    if _DECIMAL.fullmatch(text) and (number := Decimal(text)) == int(number):
        return int(number)
    raise ValueError("expected an integer")


Whole = Annotated[int, BeforeValidator(_whole_number)]
"""The type of every number in the config."""
