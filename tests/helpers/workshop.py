"""A tiny catalogue with a third party's package beside it, for the tests of incremental builds."""

import json
import re
import shutil
import textwrap

from support import contents, costas

OF_ORDER_8 = [(1, 2, 5, 7, 6, 4, 8, 3), (1, 3, 6, 2, 7, 8, 5, 4)]

ENTRY_POINTS = """
[costas.generators]
mine = acme.generator:plugin
[costas.analyses]
mine = acme.analysis:plugin
[costas.claims]
mine = acme.claim:plugin
"""

SOURCES = {
    "acme/__init__.py": "ABOUT = dict(name='mine', title='Mine', summary='A test.')",
    "acme/generator.py": """
        from costas import Candidate, Generator
        from . import ABOUT
        ARRAY = {array}
        plugin = Generator(**ABOUT, arrays=lambda n: [Candidate(ARRAY, dict(k=1))][: n == len(ARRAY)])
    """,
    "acme/analysis.py": """
        from pathlib import Path
        from costas import Analysis
        from . import ABOUT
        OFFSET = int((Path(__file__).parent.parent / "offset.txt").read_text())
        def measure(batch):
            from helper import FACTOR
            return dict(value=batch[:, -1] * FACTOR + OFFSET + {term})
        plugin = Analysis(**ABOUT, measure=measure)
    """,
    "acme/claim.py": """
        from costas import Claim, Finding
        from . import ABOUT
        def check(evidence):
            return Finding(str([entry["analyses"]["mine"]["value"] for entry in evidence.orders[5]["classes"]]))
        plugin = Claim(**ABOUT, paper="x", check=check)
    """,
    "helper.py": "FACTOR = {factor}",
    "offset.txt": "{offset}",
    "acme-1.0.dist-info/METADATA": "Metadata-Version: 2.1\nName: acme\nVersion: 1.0\n",
    "acme-1.0.dist-info/entry_points.txt": ENTRY_POINTS,
}

START = {
    "array": (1, 3, 4, 2, 5),
    "term": 0,
    "factor": 1,
    "offset": 0,
    "title": "Atlas",
    "listed_to": 7,
    "imported": [],
}


class Workshop:
    """The catalogue is in `folder`/catalogue, and the package in `folder`/packages, which must be on PYTHONPATH."""

    def __init__(self, folder):
        self.folder, self.catalogue, self.site = folder, folder / "catalogue", folder / "catalogue" / "site"
        self.state = dict(START)

    def change(self, **changes):
        """Write the files whose text changes, and leave the others alone."""
        state = self.state = self.state | changes
        files = {f"packages/{name}": textwrap.dedent(text).format(**state) for name, text in SOURCES.items()}
        files["catalogue/catalogue.yml"] = json.dumps(
            {
                "site": {"title": state["title"], "url": "https://example.org/"},
                "orders": {"listed_to": state["listed_to"], "counted_to": 9},
                "plugins": {"disable": ["dorado-munoz", "liu-wang", "drakakis-flips"]},
                "families": {"primes_to": 5},
                "designs": {"orders": [5, 6], "users": [2], "effort": 1},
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

    def build(self, *options):
        """Build, and return the closing summary: for each topic, the number of items rebuilt and the slowest ones."""
        result = costas("build", *options, cwd=self.catalogue)
        assert result.returncode == 0, result.stderr
        rows = re.findall(r"^(\w+) +(\d+) +[\d.]+  (.*)$", result.stderr, re.MULTILINE)
        return {topic: (int(count), set(names.split(", "))) for topic, count, names in rows}

    def cold_site(self):
        """Return the files of a build of the same inputs in a new folder."""
        folder = self.folder / "cold"
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(self.catalogue, folder, ignore=shutil.ignore_patterns("site", ".*"))
        shutil.rmtree(self.folder / "packages" / "__pycache__", ignore_errors=True)
        result = costas("build", cwd=folder)
        assert result.returncode == 0, result.stderr
        return contents(folder / "site")
