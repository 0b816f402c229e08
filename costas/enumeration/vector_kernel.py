"""The exhaustive search's kernel: one partial array to a vector lane, compiled for each order.

Layout. A node at depth k is a few 32-bit words: the rows of its k dots, six to a word, then for each
empty column, in the sequence of filling, a mask of the rows still open there. Nodes wait on one stack
per depth, stored word by word, so that one load fetches the same word of 16 nodes:

    memory[depth, word] = | the lanes at work | zeros | the stack ...

One step serves every lane at once. A lane whose node has no row left to try takes a new node from the
stack (the zeros stand in when it runs dry). Each lane then puts a dot in its lowest open row and
applies the bans of geometry.py. The children in which every empty column and every free row still has
an open cell are packed onto the next stack. No branch depends on a single node.
"""

from collections.abc import Callable
from functools import cache, reduce
from pathlib import Path
from typing import Any
from zlib import crc32

import numpy as np
from numba import types
from numba.extending import intrinsic
from numpy.typing import NDArray

from ..jit import kernel
from .geometry import bans
from .lanes import I64, MOST_LANES, Lanes, Value

ROW_BITS, ROWS_PER_WORD = 5, 6
BOTTOM = 2 * MOST_LANES
CAPACITY = 240
SLOTS = BOTTOM + CAPACITY
WORDS = 32

Memory = NDArray[np.uint32]
Heights = NDArray[np.int64]


def row_words(depth: int) -> int:
    """Return how many words hold the rows of `depth` dots."""
    return -(-depth // ROWS_PER_WORD)


def row_place(depth: int) -> tuple[int, int]:
    """Return the word and the shift at which the row of the dot placed at `depth` is kept."""
    return depth // ROWS_PER_WORD, depth % ROWS_PER_WORD * ROW_BITS


def _child(lanes: Lanes, order: int, depth: int, node: list[Value], dot: Value) -> tuple[list[Value], Value]:
    """Emit the placing of `dot`, a one-bit mask. Return the child's words, and the lanes where it lives."""
    do = lanes.builder
    packed, masks = node[: row_words(depth)], node[row_words(depth) + 1 :]
    places = [row_place(earlier) for earlier in range(depth)]
    rows = [do.and_(do.lshr(packed[word], lanes.splat(shift)), lanes.splat(31)) for word, shift in places]
    rows.append(lanes.position(dot))

    banned = [dot] * len(masks)
    for target, plus, also, minus in bans(order, depth):
        row = do.add(rows[plus], do.sub(rows[also], rows[minus]))
        banned[target - depth - 1] = do.or_(banned[target - depth - 1], lanes.bit(row))
    masks = [lanes.without(mask, bits) for mask, bits in zip(masks, banned, strict=True)]

    alive = reduce(do.and_, map(lanes.is_nonzero, masks), lanes.is_nonzero(dot))
    if len(masks) > 1:
        reachable_rows = lanes.bit_count(reduce(do.or_, masks))
        alive = do.and_(alive, do.icmp_unsigned("==", reachable_rows, lanes.splat(len(masks))))

    _, shift = row_place(depth)
    newest = do.shl(rows[depth], lanes.splat(shift))
    packed = [*packed[:-1], do.or_(packed[-1], newest)] if shift else [*packed, newest]
    return packed + masks, alive


def _level(lanes: Lanes, order: int, depth: int, memory: Value, heights: Value, drain: Value) -> Value:
    """Emit the loop of one depth. Return whether it stopped because the next stack is full.

    Otherwise it stops when its own stack cannot fill every lane or, if `drain`, when no node is left.
    """
    do = lanes.builder
    untried = row_words(depth)
    height_at = [do.gep(heights, [I64(level)]) for level in (depth, depth + 1)]

    def word_at(level: int, word: int, slot: int) -> Value:
        return do.gep(memory, [I64((level * WORDS + word) * SLOTS + slot)])

    words = range(untried + order - depth)
    initial = [*map(do.load, height_at), *(lanes.load(word_at(depth, w, 0), I64(0)) for w in words)]
    entry = do.block
    head, body, done = (do.append_basic_block() for _ in range(3))
    do.branch(head)

    do.position_at_end(head)
    carried = [do.phi(value.type) for value in initial]
    height, next_height, *node = carried
    spent = lanes.is_zero(node[untried])
    wanted = lanes.how_many(spent)
    full = do.icmp_signed(">", next_height, I64(CAPACITY - lanes.count))
    working = do.icmp_signed("<", wanted, do.add(height, I64(lanes.count)))
    ready = do.select(drain, working, do.icmp_signed(">=", height, wanted))
    do.cbranch(do.and_(ready, do.not_(full)), body, done)

    do.position_at_end(body)
    lowered, spread = do.sub(height, wanted), lanes.spreading(spent)
    fresh = [lanes.shuffled(lanes.load(word_at(depth, w, BOTTOM), lowered), spread) for w in words]
    refilled = [do.select(spent, new, old) for new, old in zip(fresh, node, strict=True)]
    dot = lanes.lowest_bit(refilled[untried])
    refilled[untried] = do.xor(refilled[untried], dot)
    child, alive = _child(lanes, order, depth, refilled, dot)
    pack = lanes.packing(alive)
    for word, value in enumerate(child):
        lanes.store(lanes.shuffled(value, pack), word_at(depth + 1, word, BOTTOM), next_height)
    lowered = do.select(do.icmp_signed("<", lowered, I64(0)), I64(0), lowered)
    updated = [lowered, do.add(next_height, lanes.how_many(alive)), *refilled]
    for phi, first, later in zip(carried, initial, updated, strict=True):
        phi.add_incoming(first, entry)
        phi.add_incoming(later, body)
    do.branch(head)

    do.position_at_end(done)
    do.store(height, height_at[0])
    do.store(next_height, height_at[1])
    for word, value in enumerate(node):
        lanes.store(value, word_at(depth, word, 0), I64(0))
    return full


def _advance(typing_context: Any, order: Any, depth: Any, memory: Any, heights: Any, drain: Any) -> Any:
    """Type and emit `advance(order, depth, memory, heights, drain)`, which runs one depth's loop."""
    if not isinstance(order, types.IntegerLiteral):
        return None

    def emit(context: Any, builder: Any, signature: Any, arguments: list[Value]) -> Value:
        lanes = Lanes(builder, context.codegen().magic_tuple()[2])
        data = [context.make_array(signature.args[i])(context, builder, arguments[i]).data for i in (2, 3)]
        done = builder.append_basic_block()
        switch = builder.switch(arguments[1], done)
        outcomes = [(context.get_constant(types.boolean, False), builder.block)]
        for level in range(order.literal_value):
            builder.position_at_end(builder.append_basic_block())
            switch.add_case(I64(level), builder.block)
            full = _level(lanes, order.literal_value, level, data[0], data[1], arguments[4])
            outcomes.append((full, builder.block))
            builder.branch(done)
        builder.position_at_end(done)
        result = builder.phi(full.type)
        for outcome in outcomes:
            result.add_incoming(*outcome)
        return result

    return types.boolean(order, types.int64, memory, heights, types.boolean), emit


advance = intrinsic(prefer_literal=True)(_advance)


@cache
def compiled(order: int) -> Callable[[Memory, Heights, NDArray[np.int64], int], bool]:
    """Return `run(memory, heights, cursor, steps)` for an order, which tells whether the search is over.

    It pauses after `steps` changes of depth, or when the last stack is full of arrays, and resumes from
    `cursor`: the depth at work, and the least depth that may still hold nodes.
    """
    # Numba's cache is keyed on a closure's values, and would not see these two files change.
    sources = crc32(b"".join(Path(__file__).with_name(name).read_bytes() for name in ("lanes.py", "geometry.py")))

    def run(memory: Memory, heights: Heights, cursor: NDArray[np.int64], steps: int) -> bool:
        _ = sources
        depth, least = cursor[0], cursor[1]
        while steps and depth < order:
            steps -= 1
            if advance(order, depth, memory, heights, depth == least):
                depth += 1
            elif depth == least:
                depth = least = least + 1
            else:
                depth -= 1
        cursor[0], cursor[1] = min(depth, order - 1), least
        return bool(least == order)

    run.__qualname__ = f"run_order_{order}"  # A cache file for each order.
    return kernel(run)
