"""A tiny catalogue with a third party's package beside it, whose plugins read things in every way that we know."""

import json
import os
import re
import shutil
import sqlite3
import textwrap
from contextlib import closing

import numpy as np
from support import contents, costas

OF_ORDER_8 = [(1, 2, 5, 7, 6, 4, 8, 3), (1, 3, 6, 2, 7, 8, 5, 4)]

ENTRY_POINTS = """
[costas.generators]
mine = acme.generator:plugin
[costas.analyses]
mine = acme.analysis:plugin
[costas.families]
mine = acme.family:plugin
[costas.claims]
mine = acme.claim:plugin
"""

SOURCES = {
    "acme/__init__.py": """
        from pathlib import Path
        ABOUT = dict(name='mine', title='Mine', summary='A test.', depends_on={depends_on})
        BESIDE = Path(__file__).parent.parent
    """,
    "acme/generator.py": """
        from costas import Candidate, Generator
        from . import ABOUT
        ARRAY = {array}
        plugin = Generator(**ABOUT, arrays=lambda n: [Candidate(ARRAY, dict(k=1))][: n == len(ARRAY)])
    """,
    "acme/analysis.py": """
        import os, sqlite3, subprocess
        import numpy as np
        import costas
        from . import ABOUT, BESIDE
        OFFSET = int((BESIDE / "offset.txt").read_text())
        def measure(batch):
            from helper import FACTOR
            read = dict(
                sqlite=sqlite3.connect(BESIDE / "table.db").execute("select x from t").fetchone()[0],
                mapped=int(np.memmap(BESIDE / "mapped.bin", np.uint8, "r")[0]),
                printed=int(subprocess.check_output(["cat", BESIDE / "printed.txt"])),
                variable=os.environ.get("ACME", ""),
                flag=(BESIDE / "flag").exists(),
                known=len(costas.known_classes(6)),
                generated=[list(each.permutation) for each in costas.generate("mine", 8)],
            )
            if {kernels}:
                from .kernels import ours, numbas
                read |= dict(ours=ours(), numbas=numbas())
            columns = {{name: [value] * len(batch) for name, value in read.items()}}
            return dict(value=batch[:, -1] * FACTOR + OFFSET + {term}, **columns)
        plugin = costas.Analysis(**ABOUT, measure=measure)
    """,
    "acme/kernels.py": """
        import costas, numba
        from constants import OURS, NUMBAS
        ours = costas.kernel(lambda: OURS)
        @numba.njit(cache=True)
        def numbas():
            return NUMBAS
    """,
    "acme/family.py": """
        import json
        from costas import Bound, Candidate, Family
        from . import ABOUT, BESIDE
        def setting(name):
            return json.loads((BESIDE / "family.json").read_text())[name]
        bound = Bound(title="Mine", regions=["origin"], value=lambda q: setting("bound"))
        plugin = Family(**ABOUT, bounds=[bound], members=lambda q: map(Candidate, setting("members") * (q == 5)))
    """,
    "acme/claim.py": """
        from costas import Claim, Finding
        from . import ABOUT, BESIDE
        def check(evidence):
            values = [entry["analyses"]["mine"]["value"] for entry in evidence.orders[5]["classes"]]
            return Finding(str(values) + (BESIDE / "remark.txt").read_text())
        plugin = Claim(**ABOUT, paper="x", check=check)
    """,
    "helper.py": "FACTOR = {factor}",
    "constants.py": "OURS, NUMBAS = {ours}, {numbas}",
    "offset.txt": "{offset}",
    "printed.txt": "{printed}",
    "remark.txt": "{remark}",
    "family.json": '{{"members": [[1, 2, 4, 3], {member}], "bound": {bound}}}',
    "acme-1.0.dist-info/METADATA": "Metadata-Version: 2.1\nName: acme\nVersion: 1.0\nAuthor: {maker}\n",
    "acme-1.0.dist-info/entry_points.txt": ENTRY_POINTS,
}

AUTHORED = {
    "notes/about.md": "# {heading}\n\n{prose} ![]({picture}) [Order 5](orders/5/)",
    "notes/one.svg": "<svg><!-- {image} --></svg>",
    "notes/two.svg": "<svg/>",
    "more.md": "# More",
    "logo.svg": "<svg><!-- {logo} --></svg>",
    "ours.css": "body {{ order: {style}; background: url(paper.svg) }}",
    "paper.svg": "<svg><!-- {paper} --></svg>",
}
AUTHORED_NUMBERS = ("heading", "prose", "image", "logo", "style", "paper")
"""What the author's files hold, each of which may be any digit."""

NUMBERS = ("term", "factor", "offset", "sqlite", "mapped", "printed", "variable", "ours", "numbas", "remark", "bound")
"""What the plugins read, each of which may be any digit."""

START = dict.fromkeys(NUMBERS + AUTHORED_NUMBERS, 1) | {
    "array": (1, 3, 4, 2, 5),
    "member": [2, 4, 3, 1],
    "flag": False,
    "kernels": False,
    "depends_on": None,
    "title": "Atlas",
    "site": {"logo": "logo.svg", "stylesheet": "ours.css", "pages": ["notes/about.md"]},
    "picture": "one.svg",
    "maker": "First Author",
    "listed_to": 7,
    "imported": [],
}

DISABLED = ["exhaustive", "dorado-munoz", "liu-wang", "drakakis-flips", "jedwab-wodlinger"]
DISABLED += ["welch-shifted", "golomb-shifted", "family:golomb", "family:power", "power-welch", "power-welch-log"]
SPORADIC_OF_ORDER_6 = (1, 3, 6, 4, 5, 2)
"""With the stored lists disabled, only an import can add this class."""


class Workshop:
    """The catalogue is in `folder`/catalogue, and the package in `folder`/packages, which must be on PYTHONPATH."""

    def __init__(self, folder):
        self.folder, self.catalogue, self.site = folder, folder / "catalogue", folder / "catalogue" / "site"
        self.packages, self.state = folder / "packages", dict(START)

    def change(self, **changes):
        """Write the files whose content changes, and leave the others alone."""
        state = self.state = self.state | changes
        files = {f"packages/{name}": textwrap.dedent(text).format(**state) for name, text in SOURCES.items()}
        files |= {f"catalogue/{name}": text.format(**state) for name, text in AUTHORED.items()}
        files["catalogue/catalogue.yml"] = json.dumps(
            {
                "site": {"title": state["title"], "url": "https://example.org/"} | state["site"],
                "orders": {"listed_to": state["listed_to"], "counted_to": 9},
                "plugins": {"disable": DISABLED},
                "families": {"primes_to": 5},
                "designs": {"orders": [4, 5], "users": [2], "effort": 1},
            }
        )
        files["catalogue/imports/list.json"] = json.dumps(
            {"format_version": 1, "source": "A list", "arrays": state["imported"]}
        )
        for name, text in files.items():
            path = self.folder / name
            path.parent.mkdir(parents=True, exist_ok=True)
            if not path.exists() or path.read_text() != text:
                path.write_text(text)
        self._change_binary_files(changes)

    def _change_binary_files(self, changes):
        if "sqlite" in changes:
            with closing(sqlite3.connect(self.packages / "table.db")) as table:
                table.executescript(f"drop table if exists t; create table t as select {changes['sqlite']} as x")
        if "mapped" in changes:
            np.memmap(self.packages / "mapped.bin", np.uint8, "w+", shape=1)[0] = changes["mapped"]
        if "variable" in changes:
            os.environ["ACME"] = str(changes["variable"])
        (self.packages / "flag").touch() if self.state["flag"] else (self.packages / "flag").unlink(missing_ok=True)

    def build(self, *options):
        """Build, and return the closing summary: for each topic, the number of items computed and the slowest ones."""
        result = costas("build", *options, cwd=self.catalogue)
        assert result.returncode == 0, result.stderr
        rows = re.findall(r"^(\w+) +(\d+) +[\d.]+  (.*)$", result.stderr, re.MULTILINE)
        return {topic: (int(count), set(names.split(", "))) for topic, count, names in rows}

    def clean_site(self):
        """Return the files of a build of the same inputs in a new folder, with no bytecode or kernel of the package."""
        folder = self.folder / "clean"
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(self.catalogue, folder, ignore=shutil.ignore_patterns("site", ".*"))
        kept = [path.rename(path.with_name("aside")) for path in list(self.packages.rglob("__pycache__"))]
        result = costas("build", cwd=folder)
        assert result.returncode == 0, result.stderr
        for path in kept:
            shutil.rmtree(path.with_name("__pycache__"), ignore_errors=True)
            path.rename(path.with_name("__pycache__"))
        return contents(folder / "site")
