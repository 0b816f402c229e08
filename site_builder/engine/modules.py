"""Which files a module's behaviour can depend on. They are found by reading its source, without running it."""

import ast
import sys
from collections.abc import Iterable, Iterator
from importlib.machinery import all_suffixes
from importlib.util import find_spec, resolve_name
from pathlib import Path
from typing import NamedTuple, TypedDict

from .cache import Cache
from .inputs import Inputs

OWN_PACKAGE = "costas"
_LIBRARY_FOLDERS = {"site-packages", "dist-packages"}


class Location(NamedTuple):
    """Where a module is. Only a package has folders, and a namespace package has no file."""

    file: Path | None
    folders: list[Path]

    @property
    def paths(self) -> list[Path]:
        """The folders of a package, or the file of a plain module."""
        return self.folders or ([self.file] if self.file else [])


class Mentions(TypedDict):
    """What the source of a module refers to."""

    imports: list[list[str]]
    """Each module that it imports, anywhere in the file, followed by the names that it takes from it."""
    resources: list[list[str]]
    """The shipped files that it asks for, such as `["data", "published"]`. An empty list stands for all of them."""


class Modules:
    """The graph of imports among the project's modules and those of the plugins."""

    def __init__(self, inputs: Inputs, cache: Cache, plugin_packages: Iterable[str]) -> None:
        self._inputs, self._cache = inputs, cache
        self._followed = {OWN_PACKAGE, *plugin_packages}
        self._key = ["mentions", inputs.state(Path(__file__))]
        self._known: dict[str, Mentions] = cache.get(self._key) or {}
        self._mentions: dict[str, Mentions] = {}
        self._locations: dict[str, Location] = {}
        self._imports: dict[str, set[str]] = {}
        stub = self._read(self.locate(OWN_PACKAGE).folders[0] / "__init__.pyi")
        self._public = {name: OWN_PACKAGE + module for module, *names in stub["imports"] for name in names}

    def save(self) -> None:
        """Keep what was read from each source, so that the next build parses only the sources that changed."""
        if self._mentions != self._known:
            self._cache.put(self._key, self._mentions)

    def locate(self, name: str) -> Location:
        """Return where a module is, without running any package above it."""
        if name not in self._locations:
            self._locations[name] = self._find(name)
        return self._locations[name]

    def is_library(self, name: str) -> bool:
        """Tell whether a module belongs to an installed package that is neither the project nor a plugin."""
        top = name.partition(".")[0]
        paths = [] if top in self._followed else self.locate(top).paths
        return any(path.parent.name in _LIBRARY_FOLDERS or (path.parent / "numba").is_dir() for path in paths)

    def within(self, name: str) -> Iterator[str]:
        """Yield a module and, if it is a package, every Python module under it."""
        yield name
        for folder in self.locate(name).folders:
            for file in self._inputs.files(folder):
                if file.suffix == ".py":
                    parts = file.relative_to(folder).with_suffix("").parts
                    yield ".".join([name, *parts]).removesuffix(".__init__")

    def closure(self, names: Iterable[str]) -> set[str]:
        """Return the modules and all that they import, directly or not. A library is named, but not entered."""
        found, waiting = set[str](), list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting += self.imports(name)
        return found

    def imports(self, name: str) -> set[str]:
        """Return the modules that one module imports, and the package that it lies in."""
        if name not in self._imports:
            self._imports[name] = set() if self.is_library(name) else set(self._imported_by(name))
        return self._imports[name]

    def mentions(self, name: str) -> Mentions:
        """Return what a module's source refers to. A module without Python source refers to nothing."""
        file = self.locate(name).file
        return self._read(file) if file and file.suffix == ".py" else Mentions(imports=[], resources=[])

    def _imported_by(self, name: str) -> Iterator[str]:
        parent = name.rpartition(".")[0]
        if parent:
            yield parent
        for written, *names in self.mentions(name)["imports"]:
            try:
                module = resolve_name(written, name if self.locate(name).folders else parent)
            except ImportError:
                continue
            top = module.partition(".")[0]
            if top in sys.stdlib_module_names:
                continue
            if self.is_library(top):
                yield top
                continue
            yield module
            yield from (f"{module}.{each}" for each in names if self.locate(f"{module}.{each}").paths)
            # The public names load on first use. `import costas` and `from costas import *` reach them all.
            if top == OWN_PACKAGE and (not names or (module == top and "*" in names)):
                yield from self._public.values()
            elif module == OWN_PACKAGE:
                yield from (self._public[each] for each in names if each in self._public)

    def _find(self, name: str) -> Location:
        parent, _, child = name.rpartition(".")
        above = self.locate(parent) if parent else None
        if above is None or parent == OWN_PACKAGE or (above.folders and not above.file):
            try:  # An editable install may have put the module anywhere, so ask Python.
                spec = find_spec(name)
            except (ImportError, ValueError):
                spec = None
            file = Path(spec.origin) if spec and spec.origin and spec.has_location else None
            return Location(file, [Path(each) for each in (spec and spec.submodule_search_locations) or []])
        for folder in above.folders:
            self._inputs.state(folder)
            if (folder / child / "__init__.py").is_file():
                return Location(folder / child / "__init__.py", [folder / child])
            for file in (folder / f"{child}{suffix}" for suffix in reversed(all_suffixes()) if suffix != ".pyc"):
                if file.is_file():
                    return Location(file, [])
        return Location(None, [folder / child for folder in above.folders if (folder / child).is_dir()])

    def _read(self, file: Path) -> Mentions:
        state = self._inputs.state(file)
        if state not in self._mentions:
            self._mentions[state] = self._known.get(state) or _mentions_in(file)
        return self._mentions[state]


def _mentions_in(file: Path) -> Mentions:
    try:
        source = file.read_bytes()
        tree = ast.parse(source)
    except (OSError, SyntaxError, ValueError, RecursionError):
        return Mentions(imports=[], resources=[])  # Importing the module will report the fault.
    asks = b"data_path" in source or b"resource_folder" in source
    return Mentions(imports=list(_imports_in(tree)), resources=list(_resources_in(tree)) if asks else [])


def _imports_in(node: ast.AST) -> Iterator[list[str]]:
    if isinstance(node, ast.Import):
        yield from ([alias.name] for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        yield ["." * node.level + (node.module or ""), *(alias.name for alias in node.names)]
    else:  # An import is a statement, so the expressions, which are most of the tree, need no visit.
        for block in ("body", "handlers", "orelse", "finalbody", "cases"):
            for statement in getattr(node, block, ()):
                yield from _imports_in(statement)


def _resources_in(tree: ast.AST) -> Iterator[list[str]]:
    """Yield the known start of each path that is made by `data_path(...)` or by `resource_folder(...) / ...`."""
    nodes = list(ast.walk(tree))
    calls: dict[ast.AST, ast.Call] = {node.func: node for node in nodes if isinstance(node, ast.Call)}
    right_of = {node.left: node.right for node in nodes if isinstance(node, ast.BinOp)}
    for node in nodes:
        renamed = node.name if isinstance(node, ast.alias) and node.asname else None
        name, call = getattr(node, "id", None) or getattr(node, "attr", None) or renamed, calls.get(node)
        if name == "data_path":
            yield ["data", *_leading_texts(call.args if call else [])]
        elif name == "resource_folder":
            yield _leading_texts([*call.args, right_of.get(call)] if call else [])


def _leading_texts(nodes: Iterable[ast.expr | None]) -> list[str]:
    """Return the parts of a path that are written out, up to the first that is computed."""
    texts = []
    for node in nodes:
        if not isinstance(node, ast.Constant) or not isinstance(node.value, str):
            break
        texts.append(node.value)
    return texts
