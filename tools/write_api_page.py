"""Writes the reference in docs/api.md from the code's signatures and docstrings. `make docs` runs it.

The page is kept in the source, so that a build needs neither Griffe nor the time to read the code.
"""

import re
from collections.abc import Iterator

import griffe

import costas
from costas.runtime.resources import resource_folder

MARK = "<!-- `make docs` writes the rest of this page from the code. -->"
WIDTH = 100

SUBJECTS = {
    "Reading and writing": ("catalogue.reading", "formats"),
    "One array": ("arrays.check", "arrays.labels", "arrays.symmetry", "arrays.corners"),
    "Finding arrays": ("catalogue", "enumeration", "near_misses"),
    "Measuring": ("catalogue.measurement", "arrays.correlation"),
    "Several users": ("sweeps", "designer"),
    "Signals": ("signals",),
    "Algebra": ("algebra",),
    "Plugins": ("plugins", "conformance", "runtime"),
    "Errors": ("errors",),
}
"""The page's sections, with the modules whose public names they hold. The most specific module decides."""


def api_page(introduction: str) -> str:
    """Return the whole page: the introduction, an index, and an entry for every public name."""
    package = griffe.load("costas", search_paths=[resource_folder("defaults")], docstring_parser="google")
    sections: dict[str, list[griffe.Object]] = {subject: [] for subject in SUBJECTS}
    for name in sorted(dir(costas), key=str.lower):
        item = package[name].final_target
        sections[_subject_of(item)].append(item)
    sections = {subject: items for subject, items in sections.items() if items}
    index = ["| subject | names |", "|---|---|"]
    for subject, items in sections.items():
        index.append(f"| {subject} | {', '.join(f'[`{item.name}`](#{item.name.lower()})' for item in items)} |")
    blocks = [introduction.strip(), MARK, "\n".join(index)]
    for subject, items in sections.items():
        blocks.append(f"## {subject}")
        for item in items:
            blocks += [f"### `{item.name}`", *_entry(item)]
    return "\n\n".join(blocks) + "\n"


def _subject_of(item: griffe.Object) -> str:
    homes = [(home, subject) for subject, homes in SUBJECTS.items() for home in homes]
    return max((len(home), subject) for home, subject in homes if item.path.startswith(f"costas.{home}."))[1]


def _entry(item: griffe.Object) -> Iterator[str]:
    yield "```py\n" + _signature(item).replace("'", '"') + "\n```"
    yield from _docstring(item)
    if isinstance(item, griffe.Class):
        members = {name: each for name, each in item.all_members.items() if not name.startswith("_")}
        meanings = {
            name: each.docstring.value for name, each in members.items() if each.is_attribute and each.docstring
        }
        if meanings:
            yield "\n".join(f"- `{name}`: {_one_line(meaning)}" for name, meaning in meanings.items())
        for method in (each for each in members.values() if isinstance(each, griffe.Function)):
            yield f"#### `{item.name}.{method.name}`"
            yield from _entry(method)


def _signature(item: griffe.Object) -> str:
    if isinstance(item, griffe.Attribute):
        return _wrapped(f"{item.name} = ", str(item.value).strip("()").split(", "), "")
    if isinstance(item, griffe.Class) and not item.parameters:
        return f"class {item.name}({', '.join(map(str, item.bases))})"
    if not isinstance(item, griffe.Function | griffe.Class):
        raise TypeError(f"{item.path} is not a function, a class or a constant")
    parts: list[str] = []
    for each in item.parameters:
        if each.kind is griffe.ParameterKind.keyword_only and "*" not in parts:
            parts.append("*")
        if each.kind is griffe.ParameterKind.var_positional:
            parts.append(f"*{each.name}: {each.annotation}")
        elif each.kind is griffe.ParameterKind.var_keyword:
            parts.append(f"**{each.name}: {each.annotation}")
        elif each.name != "self":
            parts.append(f"{each.name}: {each.annotation}" + ("" if each.default is None else f" = {each.default}"))
    if isinstance(item, griffe.Class):
        return _wrapped(f"class {item.name}", parts, "")
    return _wrapped(item.name, parts, f" -> {item.returns}")


def _wrapped(start: str, parts: list[str], end: str) -> str:
    line = f"{start}({', '.join(parts)}){end}"
    return line if len(line) <= WIDTH else "\n".join([f"{start}(", *(f"    {part}," for part in parts), f"){end}"])


def _docstring(item: griffe.Object) -> Iterator[str]:
    """Yield a docstring's sections as Markdown."""
    options = {"warnings": False, "returns_multiple_items": False, "returns_named_value": False}
    for section in item.docstring.parse("google", **options) if item.docstring else []:
        if isinstance(section, griffe.DocstringSectionText):
            yield from _prose(section.value)
        elif isinstance(section, griffe.DocstringSectionParameters | griffe.DocstringSectionAttributes):
            yield "\n".join(f"- `{each.name}`: {_one_line(each.description)}" for each in section.value)
        elif isinstance(section, griffe.DocstringSectionReturns | griffe.DocstringSectionYields):
            yield f"**{section.kind.value.title()}:** {_one_line(section.value[0].description)}"
        elif isinstance(section, griffe.DocstringSectionRaises):
            yield from (f"**Raises** `{each.annotation}`: {_one_line(each.description)}" for each in section.value)
        elif isinstance(section, griffe.DocstringSectionExamples):
            yield from (block for _, text in section.value for block in _prose(text))
        else:
            raise TypeError(f"the docstring of {item.path} has a section that this page cannot show: {section.kind}")


def _prose(text: str) -> Iterator[str]:
    for paragraph in re.split(r"\n\n+", text):
        yield f"```pycon\n{paragraph}\n```" if paragraph.startswith(">>>") else paragraph


def _one_line(text: str) -> str:
    return " ".join(text.split())


if __name__ == "__main__":
    page = resource_folder("docs") / "api.md"
    page.write_text(api_page(page.read_text(encoding="utf-8").partition(MARK)[0]), encoding="utf-8")
