"""Cutting a search tree into shards, the same on every machine."""

import time
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from typing import NamedTuple

from ..errors import CostasError
from ..runtime.executor import stop_if_abandoned
from .tree import Choices, Tree

PLAN_VERSION = 1
"""The version of what a path means. Checkpoints name it, so a changed tree must still be able to read old paths."""


class Shard(NamedTuple):
    """The part of a tree below one node, and its place in the plan."""

    tree: Tree
    number: int
    path: Choices
    plan_version: int = PLAN_VERSION


class ShardResult(NamedTuple):
    """The arrays that a shard holds, and the processor time that it took to find them."""

    arrays: list[list[int]]
    cpu_seconds: float


@dataclass(frozen=True)
class Plan:
    """The shards of one tree."""

    tree: Tree

    @cached_property
    def shards(self) -> list[Shard]:
        """The shards in a fixed shuffled sequence, so that the first few are a fair sample of the rest."""
        paths: list[Choices] = [()]
        for _ in range(self.tree.shard_depth):
            paths = [(*path, row) for path in paths for row in self.tree.branches(path)]
        paths.sort(key=lambda path: sha256(bytes(path)).digest())
        return [Shard(self.tree, number, path) for number, path in enumerate(paths)]

    @cached_property
    def name(self) -> str:
        """A name that changes if any shard does. A checkpoint stores it."""
        digest = sha256(b"".join(bytes(shard.path) for shard in self.shards)).hexdigest()
        return f"{self.tree.name}-{self.tree.order}-v{PLAN_VERSION}-{len(self.shards)}-{digest[:8]}"


def run_shard(shard: Shard) -> ShardResult:
    """Search one shard to its end.

    Raises:
        CostasError: The shard was planned by a release that gives paths another meaning.
    """
    if shard.plan_version != PLAN_VERSION:
        raise CostasError("a worker plans shards differently: install the same Costas Atlas on every machine")
    start, arrays = time.thread_time(), []
    for found in shard.tree.explore(shard.path):
        arrays += found.tolist()
        stop_if_abandoned()
    return ShardResult(arrays, time.thread_time() - start)
