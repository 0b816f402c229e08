"""What a step or a whole build has done, and the closing summary of it."""

from dataclasses import dataclass, field
from textwrap import shorten

_TOPICS = (
    "generators",
    "imports",
    "analyses",
    "near misses",
    "orders",
    "families",
    "claims",
    "designs",
    "dataset",
    "pages",
    "MkDocs",
)
_NAMES_WIDTH = 50


@dataclass
class Report:
    """The files that were put in the site, and the results that had to be computed."""

    files: dict[str, str] = field(default_factory=dict)
    """The hash of each file, whether it was written or kept."""
    written: int = 0
    outside: dict[str, str] = field(default_factory=dict)
    """The state of each file that a third party was seen to read."""
    computed: dict[str, dict[str, float]] = field(default_factory=dict)
    """For each topic, the processor time that each item took."""
    seconds: float = 0
    """All the processor time, the computed results included."""

    def add(self, topic: str, item: str, seconds: float) -> None:
        """Count some work on an item, such as one plugin or one order."""
        items = self.computed.setdefault(topic, {})
        items[item] = items.get(item, 0) + seconds

    def merge(self, other: "Report") -> None:
        """Add another report to this one."""
        self.files |= other.files
        self.outside |= other.outside
        self.written += other.written
        self.seconds += other.seconds
        for topic, items in other.computed.items():
            for item, seconds in items.items():
                self.add(topic, item, seconds)

    def summary(self) -> str:
        """Return a table of what was rebuilt and the processor time that it took, the slowest items first."""
        lines, rest = [f"{'rebuilt':<12}{'count':>6}{'seconds':>9}  slowest first"], self.seconds
        for topic in sorted(self.computed, key=_TOPICS.index):
            items = self.computed[topic]
            slowest = sorted(items, key=lambda item: -items[item])[:_NAMES_WIDTH]
            names = shorten(", ".join(slowest), _NAMES_WIDTH, placeholder=" ...", break_on_hyphens=False)
            lines.append(f"{topic:<12}{len(items):>6}{sum(items.values()):>9.1f}  {names}")
            rest -= sum(items.values())
        lines.append(f"{'the rest':<18}{max(rest, 0):>9.1f}  starting, and reading and writing the cache")
        lines.append(f"wrote {self.written} of the site's {len(self.files)} files")
        return "\n".join(lines)
