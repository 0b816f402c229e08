"""What generator and analysis plugins are made of."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, get_args

from ..arrays.shapes import Batch, Permutation
from ..errors import PluginError
from .orbit import Orbit

if TYPE_CHECKING:  # It loads Numba, which listing the plugins does without.
    from .orbit_members import OrbitMembers

Kind = Literal["guaranteed", "tested", "listed"]


@dataclass(frozen=True, kw_only=True)
class Plugin:
    """What every plugin says about itself. All of it is plain text, except the formula."""

    name: str
    """Lower-case letters, digits, hyphens and underscores: it appears in commands and addresses."""
    title: str
    """A heading for its page."""
    summary: str
    """What it is, in one sentence."""
    description: str = ""
    """Whatever else a reader should know, in a paragraph."""
    formula: str = ""
    """LaTeX, without dollar signs."""
    references: Sequence[str] = ()
    """Keys of the catalogue's bibliography, or citations written out."""
    depends_on: Sequence[str | Path] | None = None
    """Set this to let builds keep the plugin's answers. List every file and folder that they depend on, apart from the
    plugin's own package. By default, every build asks the plugin again."""

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,63}", self.name):
            raise PluginError(f"the name {self.name!r} must be lower-case letters, digits, '-' and '_'")
        for each in fields(self):
            if each.type is str and not isinstance(getattr(self, each.name), str):
                raise PluginError(f"'{self.name}': {each.name} must be text")
        cited = self.references
        if not isinstance(cited, list | tuple) or not all(isinstance(each, str) for each in cited):
            raise PluginError(f"'{self.name}': references must be a list of strings")
        paths = [] if self.depends_on is None else self.depends_on
        if not isinstance(paths, list | tuple) or not all(isinstance(each, str | Path) for each in paths):
            raise PluginError(f"'{self.name}': depends_on must be a list of paths")

    def _require_functions(self, required: str, *optional: str) -> None:
        for attribute in (required, *optional):
            value = getattr(self, attribute)
            if not callable(value) and (attribute == required or value is not None):
                raise PluginError(f"'{self.name}': {attribute} must be a function")


@dataclass(frozen=True)
class Candidate:
    """A 1-based permutation, and the JSON values that single it out among its generator's arrays."""

    permutation: Sequence[int]
    parameters: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Census:
    """How many classes a generator gives at an order, and how many arrays those classes hold."""

    classes: int
    arrays: int


@dataclass(frozen=True)
class Provenance:
    """Where a list came from, in a sentence, and whether a search that covered the order made it."""

    statement: str
    exhaustive: bool = False


@dataclass(frozen=True, kw_only=True)
class Generator(Plugin):
    """A plugin that yields arrays: a construction, or a stored list.

    Of its functions, only `arrays` is needed. `select`, `identify`, `census` and `orbits` make some tasks faster.

    Raises:
        PluginError: A field has the wrong type, or the name cannot be used.

    Examples:
        >>> def arrays(order):
        ...     if order == 3:
        ...         yield Candidate((1, 3, 2), {"k": 1})
        >>> Generator(name="mine", title="Mine", summary="One array.", arrays=arrays).is_construction
        True
    """

    arrays: Callable[[int], Iterable[Candidate]]
    """Yield the arrays of an order, and nothing where none apply. Each must come at the same place every time."""
    kind: Kind = "tested"
    """`guaranteed` if a theorem says that the arrays are Costas, and `tested` if each candidate has to be checked.
    `listed` is for stored arrays, which the generator does not explain."""
    conditions: str = ""
    """The orders at which it applies, in a sentence."""
    costas: bool = True
    """False for permutations that need not be Costas arrays, which stay out of the catalogue's counts."""
    select: Callable[[int | None, Mapping[str, Any]], Iterable[Candidate]] | None = None
    """Yield the arrays with the given parameters, raising InputError for wrong ones. The order may be
    None, and values from a command line are strings."""
    identify: Callable[[Permutation], Mapping[str, Any] | None] | None = None
    """Return the parameters that give exactly this permutation, or None."""
    census: Callable[[int], Census | None] | None = None
    """Count the classes and arrays of an order without listing them, or return None where that cannot be done.
    It needs an `identify` that accepts every flipped or rotated image of the generator's arrays."""
    provenance: Callable[[int], Provenance | None] | None = None
    """For a `listed` generator, return where its list for an order came from, or None if it has no list there."""
    orbits: Callable[[int], Iterable[Orbit] | None] | None = None
    """For a construction, give orbits that together hold exactly the classes of `arrays`, or return None at an order
    where it has to be listed. The dataset and the commands then use the orbits in place of `arrays`."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._require_functions("arrays", "select", "identify", "census", "provenance", "orbits")
        if self.name == "all":
            raise PluginError("the name 'all' stands for every construction; choose another")
        if self.kind not in get_args(Kind):
            raise PluginError(f"'{self.name}': kind must be one of {', '.join(get_args(Kind))}")
        if self.census and not self.identify:
            raise PluginError(f"'{self.name}': a generator with a census needs identify too")
        if self.orbits and not self.is_construction:
            raise PluginError(f"'{self.name}': only a construction of Costas arrays can have orbits")

    @property
    def is_construction(self) -> bool:
        """Whether it explains the Costas arrays that it yields."""
        return self.costas and self.kind != "listed"


@dataclass(frozen=True, kw_only=True)
class Analysis(Plugin):
    """A plugin that measures arrays. Its fields appear in the dataset, the explorer and `costas analyse`.

    Raises:
        PluginError: A field has the wrong type, or the name cannot be used.

    Examples:
        >>> first = Analysis(name="first", title="First", summary="f(1).", measure=lambda batch: {"row": batch[:, 0]})
    """

    measure: Callable[[Batch], Mapping[str, Any]]
    """Take an (arrays, order) integer ndarray, and return for each field one JSON value per array."""
    fields: Mapping[str, str] = field(default_factory=dict)
    """What each field means, in a phrase."""
    details: Callable[[Permutation], Mapping[str, Any]] | None = None
    """Take one permutation, and return further fields that are too large to store for every class."""
    measure_orbit: "Callable[[OrbitMembers, Collection[str]], Mapping[str, Any]] | None" = None
    """A faster way to measure many members of one orbit. Take them and the names of the wanted fields, and return what
    `measure` would. A wanted field that it leaves out is taken from `measure`."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._require_functions("measure", "details", "measure_orbit")
        meanings = self.fields
        if not isinstance(meanings, Mapping) or not all(isinstance(v, str) for v in meanings.values()):
            raise PluginError(f"'{self.name}': fields must map each field's name to a phrase")
