"""Describes what a program can rely on: names, parameters, commands, flags, JSON fields and addresses.

`python tests/helpers/surface.py SITE` prints it for the installed release and its default site. Each release's is kept
under tests/fixtures/surface/.
"""

import dataclasses
import inspect
import json
import re
import subprocess
import sys
from pathlib import Path

import costas

JSON_COMMANDS = [
    "check 1,3,4,2,5 1,2,3",
    "analyse 1,3,4,2,5 --full",
    "generate welch --order 4",
    "correlate 1,2,4,3 3,1,2,4 --surface",
    "family welch --primes 7",
    "design --order 6 --users 2",
    "plugins welch",
]


def parameters_of(function):
    """Return each parameter as its name, how it may be passed, and its default if it has one."""
    found = []
    for each in inspect.signature(function).parameters.values():
        default = "" if each.default is each.empty else repr(each.default)
        found.append([each.name, each.kind.name.lower(), default])
    return found


def members_of(value):
    fields = [each.name for each in dataclasses.fields(value)] if dataclasses.is_dataclass(value) else []
    return sorted({name for name in [*dir(value), *fields] if not name.startswith("_")})


def python_api():
    """Return the parameters of every public function, class and method."""
    found = {}
    for name in costas.__all__:
        value = getattr(costas, name)
        is_error = inspect.isclass(value) and issubclass(value, Exception)
        found[name] = parameters_of(value) if callable(value) and not is_error else []
        if inspect.isclass(value) and not is_error:
            for member in members_of(value):
                method = getattr(value, member, None)
                found[f"{name}.{member}"] = parameters_of(method) if inspect.isfunction(method) else []
    return found


def result_attributes():
    """Return the attributes of the objects that the public functions give back."""
    results = {
        "Field": costas.Field(9),
        "correlate": costas.correlate([1, 2], [2, 1]),
        "design": costas.design(6, 2),
        "generate": next(costas.generate("welch", 4)),
        "identify": costas.identify([1, 2, 4, 3])[0],
    }
    return [f"{name}.{member}" for name, result in results.items() for member in members_of(result)]


def flags(run):
    """Return every command with each flag and choice that its help offers. `run` runs a command's words."""
    commands = re.findall(r"^  ([a-z-]+)  ", run("--help").stdout.partition("Commands:")[2], re.MULTILINE)
    found = set()
    for words in [[], ["analyze"], *([name] for name in commands)]:
        found.add(" ".join(["costas", *words]))
        for usage in re.findall(r"^  (-\S+(?: \S+)*)", run(*words, "--help").stdout, re.MULTILINE):
            names = re.findall(r"(?<!\S)--?[a-z][a-z-]*", usage)
            choices = re.findall(r"[a-z]+", usage.split()[-1]) if "|" in usage else []
            for flag in [*names, *(f"{names[0]} {choice}" for choice in choices)]:
                found.add(" ".join(["costas", *words, flag]))
    return sorted(found)


def field_paths(value, path):
    """Yield the path of each field in a JSON value. Parameters and numbered keys are data, not fields."""
    if isinstance(value, list) and value and isinstance(value[0], dict):
        for item in value:
            yield from field_paths(item, path)
    elif isinstance(value, dict) and not path.endswith(".parameters"):
        for key, item in value.items():
            inner = f"{path}.{'*' if key.isdigit() else key}"
            yield inner
            yield from field_paths(item, inner)


def command_fields(run):
    """Return the fields of what each command prints with `--json`."""
    outputs = {line.split()[0]: json.loads(run(*line.split(), "--json").stdout) for line in JSON_COMMANDS}
    return sorted({path for name, output in outputs.items() for path in field_paths(output, name)})


def dataset_fields(site):
    data = site / "data"
    files = [*data.glob("*.json"), data / "families/welch.json", *(data / f"orders/{n}.json" for n in (8, 30, 32, 106))]
    found = {f"classes.csv:{name}" for name in (data / "classes.csv").read_text().partition("\n")[0].split(",")}
    for path in files:
        found.update(field_paths(json.loads(path.read_bytes()), re.sub(r"\d+", "N", str(path.relative_to(data))) + ":"))
    return sorted(found)


def addresses(site):
    """Return every page and every file of the dataset. The orders' are grouped, with the number written as N."""
    found = {}
    for path in sorted([*site.rglob("index.html"), *(site / "data").rglob("*.*")]):
        address = path.relative_to(site).as_posix()
        if numbered := re.fullmatch(r"(.*/)(\d+)([./].*)", address):
            found.setdefault(f"{numbered[1]}N{numbered[3]}", []).append(int(numbered[2]))
        else:
            found[address] = []
    return {address: " ".join(map(str, sorted(numbers))) for address, numbers in found.items()}


def manual_anchors(site):
    pages = sorted((site / "manual").rglob("index.html"))
    headings = ((page, name) for page in pages for name in re.findall(r'<h[23] id="([^"]+)"', page.read_text()))
    return [f"{page.relative_to(site).as_posix()}#{name}" for page, name in headings]


if __name__ == "__main__":
    built, program = Path(sys.argv[1]), Path(sys.executable).with_name("costas")

    def installed(*words):
        return subprocess.run([program, *words], capture_output=True, text=True, check=False)

    surface = {
        "python": python_api(),
        "results": result_attributes(),
        "flags": flags(installed),
        "command_fields": command_fields(installed),
        "dataset_fields": dataset_fields(built),
        "addresses": addresses(built),
        "anchors": manual_anchors(built),
    }
    text = json.dumps(surface, indent=1, ensure_ascii=False)
    print(re.sub(r"\[\n {4}(.*)\n {4}(.*)\n {4}(.*)\n {3}\]", r"[\1 \2 \3]", text))
