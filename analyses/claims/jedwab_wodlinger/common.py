"""What several sections of the paper share."""

from typing import Any

from ..ledger import Paper, printed

DEFICIENCY_PAPER = Paper("jedwab-wodlinger-2014", "jw")


def figures(name: str) -> Any:
    """Return one of the paper's tables, or a group of the figures in its text."""
    return printed("jedwab-wodlinger")[name]


def printed_arrays(order: int) -> list[list[int]]:
    """Return the exceptional arrays of an order, in the sequence in which the paper prints them."""
    cited = [each for each in printed("arrays")["sporadic"] if each["reference"] == DEFICIENCY_PAPER.reference]
    return [each["permutation"] for each in cited if len(each["permutation"]) == order]
