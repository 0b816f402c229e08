"""Choosing the one array of an argument that holds several, with --pick."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..errors import InputError, abridged

if TYPE_CHECKING:
    from ..arrays.shapes import Permutation
    from ..formats.reading.context import Found


def one_of_each(lists: list[tuple[str, list["Found"]]], picks: Sequence[int] | None) -> list["Permutation"]:
    """Return the picked or the only array of each argument, given its letter and all that it holds."""
    if picks and len(picks) > 2:
        raise InputError("--pick takes one array or two, so it can be given at most twice")
    if not picks:
        return [_only_array(letter, found, can_pick=picks is not None) for letter, found in lists]
    if len(picks) > len(lists):
        lists = lists * 2
    if len(picks) < len(lists):  # A single pick is for the file of several, and not for an array beside it.
        are_single = [len(found) == 1 for _, found in lists]
        picks = [1 if is_single and not all(are_single) else picks[0] for is_single in are_single]
    return [_picked_array(letter, found, pick) for (letter, found), pick in zip(lists, picks, strict=True)]


def _only_array(letter: str, found: Sequence["Found"], can_pick: bool) -> "Permutation":
    if len(found) == 1:
        return found[0].permutation
    names, ways = list(dict.fromkeys(each.name for each in found)), []
    if len(names) > 1:
        ways.append(f"--name: {abridged(list(filter(None, names)))}")
    if found and can_pick:
        ways.append(f"--pick, from 1 to {len(found)}")
    hint = f"; choose one with {', or with '.join(ways)}" if ways else ""
    raise InputError(f"{letter} must be one array, and holds {len(found)}{hint}")


def _picked_array(letter: str, found: Sequence["Found"], pick: int) -> "Permutation":
    if not 1 <= pick <= len(found):
        raise InputError(f"--pick counts from 1, and {letter} holds {len(found)}, so it has no array {pick}")
    return found[pick - 1].permutation
