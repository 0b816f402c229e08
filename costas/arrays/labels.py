"""Labels: the permanent name of a class, which anyone can compute without the catalogue."""

from collections.abc import Iterable
from hashlib import sha256

from .lines import lines_of
from .shapes import Batch, PermutationLike
from .symmetry import canonical


def label(permutation: PermutationLike) -> str:
    """Return the permanent name of an array's class, which all its rotations and reflections share.

    Args:
        permutation: A 1-based permutation.

    Returns:
        The order, a full stop, and the first 12 hex digits of the SHA-256 of the class's canonical member,
        written like `1,3,4,2,5`.

    Raises:
        InputError: It is not a 1-based permutation.

    Examples:
        >>> label([5, 2, 4, 3, 1]) == label([1, 3, 4, 2, 5])
        True
    """
    return label_of_canonical(canonical(permutation))


def label_of_canonical(member: Iterable[int]) -> str:
    """Return the label of a permutation that is already canonical."""
    entries = list(map(str, member))
    return _label(len(entries), ",".join(entries))


def labels_of_canonical(members: Batch) -> list[str]:
    """Return the labels of a batch of canonical members."""
    return [_label(members.shape[1], line) for line in lines_of(members, ",").split("\n")[:-1]]


def _label(order: int, spelled: str) -> str:
    return f"{order}.{sha256(spelled.encode()).hexdigest()[:12]}"
