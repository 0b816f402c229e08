"""Where the exhaustive search's kernel keeps its nodes: one partial array to a vector lane.

A node at depth k is a few 32-bit words: the rows of its k dots, six to a word, then for each empty
column, in the sequence of filling, a mask of the rows still open there. Nodes wait on one stack per
depth, stored word by word, so that one load fetches the same word of 16 nodes:

    memory[depth, word] = | the lanes at work | zeros | the stack ...

The first few dots are the trunk. One trunk is searched to its end before the next is begun, so above it
all lanes share those dots. Their words then stay in the first lane at the depth where it ends, and
the bans of all pairs of them are gathered into sets, which a new dot only has to shift:

    shared = | 64-bit sets of differences, and of sums | the trunk's rows |
"""

from dataclasses import dataclass

from .lanes import MOST_LANES

ROW_BITS, ROWS_PER_WORD = 5, 6
LAST_ROW = 31
BOTTOM = 2 * MOST_LANES
CAPACITY = 240
SLOTS = BOTTOM + CAPACITY
WORDS = 32

DIFFERENCES, SUMS, ROWS, SHARED = 32, 64, 128, 160
"""Places in `shared`, and its length. For trunk dots (x, y) and (x', y'), the set at DIFFERENCES + x − x'
holds LAST_ROW + y − y', and the set at SUMS + x + x' holds y + y'."""


@dataclass(frozen=True)
class Layout:
    """Where each part of a node is kept, at one order."""

    order: int

    @property
    def trunk(self) -> int:
        """How many dots are shared. With more, a trunk would have too few nodes above it to fill the lanes."""
        return max(0, (self.order - 7) // 2)

    def row_place(self, depth: int) -> tuple[int, int]:
        """Return the word and the shift at which the row of the dot placed at `depth` is kept."""
        padding = -self.trunk % ROWS_PER_WORD if depth >= self.trunk else 0
        word, place = divmod(depth + padding, ROWS_PER_WORD)
        return word, place * ROW_BITS

    def row_words(self, depth: int) -> int:
        """Return how many words hold the rows of `depth` dots."""
        return self.row_place(depth - 1)[0] + 1 if depth else 0

    def shared_dots(self, depth: int) -> int:
        """Return how many dots all the nodes of a depth have in common."""
        return self.trunk if depth >= self.trunk else 0

    def own_words(self, depth: int) -> range:
        """Return the words in which the nodes of a depth differ."""
        return range(self.row_words(self.shared_dots(depth)), self.row_words(depth) + self.order - depth)
