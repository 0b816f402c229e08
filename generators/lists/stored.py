"""The file format of the project's own search results.

A heading of `# key: value` lines is followed by exactly what the recorded command prints, and `sha256`
is the checksum of that part. The list of an unfinished search has the classes found so far, and its heading
also says how many shards are done.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from costas import Candidate, CostasError, Provenance, data_path

FORMAT_VERSION = 1


@dataclass(frozen=True)
class StoredLists:
    """A folder under data/ with one list for each order."""

    folder: str
    symmetric: bool

    def path(self, order: int) -> Path:
        """Return where an order's list is stored, whether or not there is one."""
        return data_path(self.folder, f"{order:02}.txt")

    def orders(self) -> list[int]:
        """Return the orders that have a list, in rising order."""
        return sorted(int(path.stem) for path in data_path(self.folder).glob("[0-9][0-9].txt"))

    def arrays(self, order: int) -> Iterator[Candidate]:
        """Yield the arrays of an order's list, each with its line number, or nothing if there is no list."""
        if self.path(order).exists():
            for index, line in enumerate(self.read(order)[1].splitlines(), 1):
                yield Candidate(tuple(map(int, line.split())), {"index": index})

    def provenance(self, order: int) -> Provenance | None:
        """Say which search made an order's list, or return None if there is no list."""
        if not self.path(order).exists():
            return None
        heading = self.read(order)[0]
        if "shards" in heading:
            return Provenance(
                f"This project's search for all classes ({heading['command']}) is unfinished. It has been through "
                f"{heading['shards']} shards, in {heading['cpu_seconds']} s of processor time."
            )
        scope = "symmetric classes" if self.symmetric else "classes"
        return Provenance(
            f"This project's search for all {scope} ({heading['command']}) "
            f"took {heading['cpu_seconds']} s of processor time.",
            exhaustive=not self.symmetric,
        )

    def read(self, order: int) -> tuple[dict[str, str], str]:
        """Return the heading and the list of an order.

        Raises:
            CostasError: The file is of another format version, or does not match its checksum.
        """
        lines = self.path(order).read_text(encoding="utf-8").splitlines(keepends=True)
        heading = dict(line[2:].strip().split(": ", 1) for line in lines if line.startswith("# "))
        body = "".join(line for line in lines if not line.startswith("# "))
        if heading.get("format_version") != str(FORMAT_VERSION):
            raise CostasError(f"{self.path(order)} is not in format version {FORMAT_VERSION}")
        if heading.get("sha256") != sha256(body.encode()).hexdigest():
            raise CostasError(f"{self.path(order)} does not match its checksum; `make lists` recomputes it")
        return heading, body

    def write(
        self, order: int, classes: list[tuple[int, ...]], cpu_seconds: float, processor: str, **more: str
    ) -> None:
        """Store an order's sorted classes, with what the search cost and any `more` lines of heading."""
        body = "".join(" ".join(map(str, member)) + "\n" for member in classes)
        heading = {
            "format_version": FORMAT_VERSION,
            "command": f"costas search {order}{' --symmetric' if self.symmetric else ''}",
            "classes": len(classes),
            "cpu_seconds": f"{cpu_seconds:.2f}",
            "processor": processor,
            **more,
            "sha256": sha256(body.encode()).hexdigest(),
        }
        self.path(order).parent.mkdir(exist_ok=True)
        text = "".join(f"# {key}: {value}\n" for key, value in heading.items()) + body
        self.path(order).write_text(text, encoding="utf-8", newline="\n")


EXHAUSTIVE = StoredLists("exhaustive", symmetric=False)
SYMMETRIC = StoredLists("symmetric", symmetric=True)
UNFINISHED = StoredLists("unfinished", symmetric=False)
