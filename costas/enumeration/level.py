"""The loop that extends the nodes of one depth, emitted as vector instructions. See layout.py first.

One step serves every lane at once. A lane whose node has no row left to try takes a new node from the
stack (the zeros stand in when it runs dry). Each lane then puts a dot in its lowest open row and
applies the bans of geometry.py. The children in which every empty column and every free row still has
an open cell are packed onto the next stack. No branch depends on a single node.
"""

from dataclasses import dataclass
from functools import reduce

from .geometry import bans, columns
from .lanes import I32, I64, Lanes, Value
from .layout import BOTTOM, CAPACITY, DIFFERENCES, LAST_ROW, ROWS, SLOTS, SUMS, WORDS, Layout

Node = dict[int, Value]
"""The words in which nodes differ, by their place."""


@dataclass(frozen=True)
class Level:
    """Emits the loop of one depth. `memory`, `heights` (of the stacks) and `shared` point to the kernel's arrays."""

    lanes: Lanes
    layout: Layout
    depth: int
    memory: Value
    heights: Value
    shared: Value

    def emit(self, drain: Value) -> Value:
        """Emit the loop. Return whether it stopped because the next stack is full.

        Otherwise it stops when its own stack cannot fill every lane or, if `drain`, when no node is left.
        """
        lanes, do, depth = self.lanes, self.lanes.builder, self.depth
        words, untried = self.layout.own_words(depth), self.layout.row_words(depth)
        height_at, next_height_at = (do.gep(self.heights, [I64(level)]) for level in (depth, depth + 1))
        takes_nodes = depth != self.layout.trunk  # Other trunks wait on that stack.

        initial = [do.load(height_at) if takes_nodes else I64(0), do.load(next_height_at)]
        initial += [lanes.load(self._word_at(depth, w, 0), I64(0)) for w in words]
        entry = do.block
        head, body, done = (do.append_basic_block() for _ in range(3))
        do.branch(head)

        do.position_at_end(head)
        carried = [do.phi(value.type) for value in initial]
        height, next_height = carried[:2]
        node = dict(zip(words, carried[2:], strict=True))
        spent = lanes.is_zero(node[untried])
        wanted = lanes.how_many(spent)
        full = do.icmp_signed(">", next_height, I64(CAPACITY - lanes.count))
        working = do.icmp_signed("<", wanted, do.add(height, I64(lanes.count)))
        ready = do.select(drain, working, do.icmp_signed(">=", height, wanted))
        do.cbranch(do.and_(ready, do.not_(full)), body, done)

        do.position_at_end(body)
        lowered, spread = do.sub(height, wanted), lanes.spreading(spent)
        fresh = {w: lanes.shuffled(lanes.load(self._word_at(depth, w, BOTTOM), lowered), spread) for w in words}
        refilled = {w: do.select(spent, fresh[w], node[w]) for w in words}
        dot = lanes.lowest_bit(refilled[untried])
        refilled[untried] = do.xor(refilled[untried], dot)
        child, alive = self._child(refilled, dot)
        pack = lanes.packing(alive)
        for word, value in child.items():
            lanes.store(lanes.shuffled(value, pack), self._word_at(depth + 1, word, BOTTOM), next_height)
        lowered = do.select(do.icmp_signed("<", lowered, I64(0)), I64(0), lowered)
        updated = [lowered, do.add(next_height, lanes.how_many(alive)), *refilled.values()]
        for phi, first, later in zip(carried, initial, updated, strict=True):
            phi.add_incoming(first, entry)
            phi.add_incoming(later, body)
        do.branch(head)

        do.position_at_end(done)
        if takes_nodes:
            do.store(height, height_at)
        do.store(next_height, next_height_at)
        for word, value in node.items():
            lanes.store(value, self._word_at(depth, word, 0), I64(0))
        return full

    def _child(self, node: Node, dot: Value) -> tuple[Node, Value]:
        """Emit the placing of `dot`, a one-bit mask. Return the child, and the lanes where it lives."""
        lanes, do, layout, depth = self.lanes, self.lanes.builder, self.layout, self.depth
        untried, row = layout.row_words(depth), lanes.position(dot)
        later = [value for word, value in node.items() if word > untried]
        banned = self._banned([*(self._row(node, earlier) for earlier in range(depth)), row], dot)
        masks = [lanes.without(mask, bits) for mask, bits in zip(later, banned, strict=True)]

        alive = lanes.all_nonzero([dot, *masks])
        if len(masks) > 1:
            reachable_rows = lanes.bit_count(reduce(do.or_, masks))
            alive = do.and_(alive, do.icmp_unsigned("==", reachable_rows, lanes.splat(len(masks))))

        child = {word: value for word, value in node.items() if word < untried}
        word, shift = layout.row_place(depth)
        child[word] = do.or_(child.get(word, lanes.splat(0)), do.shl(row, lanes.splat(shift)))
        if not masks:  # A finished array outlives its trunk.
            trunk_words = range(layout.own_words(depth).start)
            child |= {w: lanes.broadcast(self._word_at(layout.trunk, w, 0)) for w in trunk_words}
        return child | dict(enumerate(masks, word + 1)), alive

    def _row(self, node: Node, depth: int) -> Value:
        lanes, do = self.lanes, self.lanes.builder
        if depth < self.layout.shared_dots(self.depth):
            return self._shared(ROWS + depth)
        word, shift = self.layout.row_place(depth)
        return do.and_(do.lshr(node[word], lanes.splat(shift)), lanes.splat(LAST_ROW))

    def _banned(self, rows: list[Value], dot: Value) -> list[Value]:
        """Return the rows that the newest dot closes in each later column."""
        lanes, do, depth = self.lanes, self.lanes.builder, self.depth
        column, shared_dots = columns(self.layout.order), self.layout.shared_dots(depth)
        banned = dict.fromkeys(range(depth + 1, self.layout.order), dot)
        sets = {}
        for target, plus, also, minus in bans(self.layout.order, depth):
            if max(plus, minus) < shared_dots:
                sets[target, DIFFERENCES + column[plus] - column[minus]] = do.xor(rows[depth], lanes.splat(LAST_ROW))
            elif max(plus, also) < shared_dots:
                sets[target, SUMS + column[plus] + column[also]] = rows[depth]
            else:
                banned[target] = do.or_(banned[target], lanes.bit(do.add(rows[plus], do.sub(rows[also], rows[minus]))))
        for (target, place), shift in sets.items():
            banned[target] = do.or_(banned[target], lanes.window(self._shared(place, 1), self._shared(place), shift))
        return list(banned.values())

    def _shared(self, place: int, half: int = 0) -> Value:
        """Return the low or the high half of an entry of `shared`, in every lane."""
        do = self.lanes.builder
        return self.lanes.broadcast(do.gep(do.bitcast(self.shared, I32.as_pointer()), [I64(2 * place + half)]))

    def _word_at(self, depth: int, word: int, slot: int) -> Value:
        return self.lanes.builder.gep(self.memory, [I64((depth * WORDS + word) * SLOTS + slot)])
