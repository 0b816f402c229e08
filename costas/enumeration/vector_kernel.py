"""The exhaustive search's kernel, compiled for each order: it chooses which depth's loop runs next."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any
from zlib import crc32

import numpy as np
from numba import types
from numba.extending import intrinsic
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.jit import lean_kernel
from .lanes import I64, Lanes, Value
from .layout import BOTTOM, DIFFERENCES, LAST_ROW, ROW_BITS, ROWS, ROWS_PER_WORD, SHARED, SUMS, WORDS, Layout
from .level import Level

Memory = NDArray[np.uint32]


def _advance(typing_context: Any, order: Any, depth: Any, memory: Any, heights: Any, shared: Any, drain: Any) -> Any:
    """Type and emit `advance(order, depth, memory, heights, shared, drain)`, which runs one depth's loop."""
    if not isinstance(order, types.IntegerLiteral):
        return None

    def emit(context: Any, builder: Any, signature: Any, arguments: list[Value]) -> Value:
        lanes = Lanes(builder, context.codegen().magic_tuple()[2])
        data = [context.make_array(signature.args[i])(context, builder, arguments[i]).data for i in (2, 3, 4)]
        done = builder.append_basic_block()
        switch = builder.switch(arguments[1], done)
        outcomes = [(context.get_constant(types.boolean, False), builder.block)]
        for level in range(order.literal_value):
            builder.position_at_end(builder.append_basic_block())
            switch.add_case(I64(level), builder.block)
            full = Level(lanes, Layout(order.literal_value), level, *data).emit(arguments[5])
            outcomes.append((full, builder.block))
            builder.branch(done)
        builder.position_at_end(done)
        result = builder.phi(full.type)
        for outcome in outcomes:
            result.add_incoming(*outcome)
        return result

    return types.boolean(order, types.int64, memory, heights, shared, types.boolean), emit


advance = intrinsic(prefer_literal=True)(_advance)


@lean_kernel
def _share(memory: Memory, column: Integers, trunk: int, shared: Integers) -> None:
    """Fill `shared` from the trunk that is being searched. `column` gives the column of each depth."""
    for place in range(SHARED):
        shared[place] = 0
    for a in range(trunk):
        shared[ROWS + a] = (memory[trunk, a // ROWS_PER_WORD, 0] >> (a % ROWS_PER_WORD * ROW_BITS)) & LAST_ROW
    for a in range(trunk):
        for b in range(trunk):
            shared[DIFFERENCES + column[a] - column[b]] |= 1 << (LAST_ROW + shared[ROWS + a] - shared[ROWS + b])
            shared[SUMS + column[a] + column[b]] |= 1 << (shared[ROWS + a] + shared[ROWS + b])


@cache
def compiled(order: int) -> Callable[[Memory, Integers, Integers, Integers, Integers, int], bool]:
    """Return `run(memory, heights, cursors, shared, column, steps)`, which tells whether the search is over.

    It pauses after `steps` changes of depth, or when the last stack is full of arrays, and resumes from `cursors`.
    Their first row is for the depths within the trunk, and their second for those above it. Each has the depth
    at work, and the least depth that may still hold nodes. `shared` is room to work in, and `column` gives the
    column of each depth.
    """
    # Numba's cache is keyed on a closure's values, and would not see these files change.
    names = ("lanes.py", "geometry.py", "layout.py", "level.py")
    sources = crc32(b"".join(Path(__file__).with_name(name).read_bytes() for name in names))
    trunk = Layout(order).trunk

    def run(
        memory: Memory, heights: Integers, cursors: Integers, shared: Integers, column: Integers, steps: int
    ) -> bool:
        _ = sources
        _share(memory, column, trunk, shared)
        for _step in range(steps):
            if cursors[1, 1] == order and heights[trunk]:
                heights[trunk] -= 1
                for word in range(WORDS):
                    memory[trunk, word, 0] = memory[trunk, word, BOTTOM + heights[trunk]]
                _share(memory, column, trunk, shared)
                cursors[1, 0] = cursors[1, 1] = trunk
            part = int(cursors[1, 1] < order)
            depth, least = cursors[part, 0], cursors[part, 1]
            if not part and least == trunk:
                return True
            if not advance(order, depth, memory, heights, shared, depth == least):
                cursors[part, 0] = depth + 1 if depth == least else depth - 1
                cursors[part, 1] = least + (depth == least)
            elif depth + 1 == order:
                break
            elif depth + 1 != trunk:
                cursors[part, 0] = depth + 1
        return False

    run.__qualname__ = f"run_order_{order}"  # A cache file for each order.
    return lean_kernel(run)
