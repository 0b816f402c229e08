"""The files of the fixture `small`: a config, and a stranger's package with an analysis."""

LISTED_TO, LAST_ORDER = 7, 12
HOSTILE = "=cmd|' /C calc'!A0, \"<script>alert(1)</script>\" $x$ \\input{a} 5% & #_^~\n\x1b[31m"

CONFIG = f"""
orders: {{listed_to: {LISTED_TO}, counted_to: {LAST_ORDER}}}
plugins: {{disable: [dorado-munoz, liu-wang, drakakis-flips, jedwab-wodlinger, oeis]}}
families: {{primes_to: 0}}
designs: {{orders: []}}
"""

FILES = {
    "catalogue.yml": CONFIG,
    "stranger-1.0.dist-info/METADATA": "Metadata-Version: 2.1\nName: stranger\nVersion: 1.0\n",
    "stranger-1.0.dist-info/entry_points.txt": "[costas.analyses]\nstranger = stranger:analysis\n",
    "stranger.py": f"""
from costas import Analysis

def measure(batch):
    halves = [last // 2 if last % 2 == 0 else last / 2 for last in batch[:, -1].tolist()]
    return {{"last": batch[:, -1], "half": halves, "remark": [{HOSTILE!r}] * len(batch)}}

analysis = Analysis(name="stranger", title="A stranger's", summary="From a third party.", measure=measure)
""",
}
