"""Describes what a program can rely on: names, parameters, commands, flags, JSON fields and addresses.

`python tests/helpers/surface.py SITE` prints it for the installed release and its default site. Each release's is kept
under tests/fixtures/surface/.
"""

import dataclasses
import inspect
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import costas

JSON_COMMANDS = [
    "check 1,3,4,2,5 1,2,3",
    "analyse 1,3,4,2,5 --full",
    "generate welch --order 4",
    "correlate 1,2,4,3 3,1,2,4 --surface",
    "family welch --primes 7",
    "design --order 6 --users 2",
    "plugins welch",
    "list 6 --where hops.min=1.. --sort deficiency.value",
    "nearest 32",
    "waveform 1,3,4,2,5 --out signal.npy --hop-time 1 --rate 16",
    "ambiguity 1,3,4,2,5",
]

THIRD_PARTY = {
    "stranger-1.0.dist-info/METADATA": "Metadata-Version: 2.1\nName: stranger\nVersion: 1.0\n",
    "stranger-1.0.dist-info/entry_points.txt": "".join(
        f"[costas.{group}]\nstranger = stranger:{group}\n" for group in ("generators", "analyses", "families", "claims")
    ),
    "stranger.py": """
from costas import Analysis, Candidate, Claim, Family, Finding, Generator, generate

ABOUT = dict(name="stranger", title="A stranger's", summary="From a third party.")

def arrays(order):
    return [Candidate(each.permutation, {"k": k}) for k, each in enumerate(generate("welch", order))][:2]

generators = Generator(**ABOUT, arrays=arrays)
analyses = Analysis(**ABOUT, measure=lambda batch: {"last": batch[:, -1], "rises": batch[:, 0] < batch[:, -1]})
families = Family(**ABOUT, members=lambda q: arrays(q - 1))
claims = Claim(**ABOUT, paper="A paper", check=lambda evidence: Finding("Nothing"))
""",
    "catalogue.yml": """
orders: {listed_to: 6, counted_to: 10}
plugins: {disable: [dorado-munoz, liu-wang, drakakis-flips, jedwab-wodlinger]}
families: {primes_to: 7}
designs: {orders: [6], users: [2], effort: 1}
""",
}
"""A package with a plugin of each kind, and a catalogue that lists order 6 in full and gives examples of order 10."""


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
        "list_arrays": next(costas.list_arrays(4)),
        "nearest": costas.nearest(32),
        "ambiguity": costas.ambiguity([1, 2, 4, 3]),
        "ambiguity_surface": costas.ambiguity_surface([1, 2, 4, 3]),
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


def third_party_fields(run, folder):
    """Build a catalogue with a third party's plugins in an empty folder, and return each place that names them."""
    for name, text in THIRD_PARTY.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    result = run("build", cwd=folder, env=os.environ | {"PYTHONPATH": str(folder)})
    assert result.returncode == 0, result.stderr
    site, found = folder / "site", set(addresses(folder / "site"))
    found.update(f"classes.csv:{name}" for name in (site / "data/classes.csv").read_text().split("\n")[0].split(","))
    for path in (site / "data").rglob("*.json"):
        found.update(places_of("stranger", json.loads(path.read_bytes()), f"{path.relative_to(site / 'data')}:"))
    return sorted(place for place in found if "stranger" in place)


def places_of(name, value, path):
    """Yield the path of each field. An object that has the name as a value is marked with it."""
    if isinstance(value, list):
        for item in value:
            yield from places_of(name, item, path)
    elif isinstance(value, dict):
        for key, item in value.items():
            inner = f"{path}[{name}].{key}" if name in value.values() else f"{path}.{key}"
            yield inner
            yield from places_of(name, item, inner)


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
    built, program = Path(sys.argv[1]).resolve(), Path(sys.executable).with_name("costas")

    scratch = TemporaryDirectory()
    os.chdir(scratch.name)

    def installed(*words, **options):
        return subprocess.run([program, *words], capture_output=True, text=True, check=False, **options)

    surface = {
        "python": python_api(),
        "results": result_attributes(),
        "flags": flags(installed),
        "command_fields": command_fields(installed),
        "dataset_fields": dataset_fields(built),
        "third_party": third_party_fields(installed, Path.cwd()),
        "addresses": addresses(built),
        "anchors": manual_anchors(built),
    }
    text = json.dumps(surface, indent=1, ensure_ascii=False)
    print(re.sub(r"\[\n {4}(.*)\n {4}(.*)\n {4}(.*)\n {3}\]", r"[\1 \2 \3]", text))
