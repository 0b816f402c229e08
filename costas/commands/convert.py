"""`costas convert`."""

from .options import BaseOption, FirstColumnOption, Format, FormatOption, Inputs, NameOption, print_arrays, read_inputs


def command(
    inputs: Inputs,
    format: FormatOption = Format.TEXT,
    base: BaseOption = 1,
    first_column: FirstColumnOption = None,
    name: NameOption = None,
) -> None:
    """Read arrays in any form, and print them in another."""
    print_arrays(read_inputs(inputs, first_column, name), format, base)
