"""`costas convert`."""

from .options import BaseOption, FirstColumnOption, Format, FormatOption, Inputs, NameOption, print_arrays, read_named
from .signal_options import HopsOption, suggesting_hops


def command(
    inputs: Inputs,
    format: FormatOption = Format.TEXT,
    base: BaseOption = 1,
    hops: HopsOption = False,
    first_column: FirstColumnOption = None,
    name: NameOption = None,
) -> None:
    """Read arrays in any form, and print them in another."""
    from ..arrays.sequences import as_sequence

    with suggesting_hops():
        arrays = [found.permutation for found in read_named(inputs, first_column, name, hops=hops)]
    print_arrays(list(map(as_sequence, arrays)) if hops else arrays, format, base, hops=hops)
