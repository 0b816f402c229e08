"""The steps that write the files which are drawn from other files of the dataset."""

from importlib.metadata import version

from costas.catalogue.published import published
from costas.plugins.registry import DISTRIBUTION
from costas.plugins.types import Analysis

from ..engine.results import Result
from .analysis_files import rows_of, write_analysis
from .highlights import figures_document, notable_document
from .job import Job
from .near_misses import near_misses_document
from .orders import WrittenOrder


def write_analyses(job: Job, blocks: list[list[WrittenOrder]]) -> None:
    """Write each analysis's file, and the redrawn figures, which are of the deficiency."""

    def parts_of(name: str) -> dict[int, Result]:
        return {each.order: each.summaries[name] for block in blocks for each in block if name in each.summaries}

    for analysis in job.plugins(Analysis):
        write_analysis(job, analysis, parts_of(analysis.name))
    deficiencies = parts_of("deficiency")
    digests = [(n, part.digest) for n, part in deficiencies.items()]
    job.write_json("figures", digests, lambda: figures_document(rows_of(deficiencies).get("value", [])))


def write_overviews(job: Job, blocks: list[list[WrittenOrder]]) -> None:
    """Write the index, the bibliography, and the files that choose from the orders."""
    site, outlines = job.config.site, {each.order: each.outline.value for block in blocks for each in block}
    about = {"title": site.title, "url": site.url, "version": version(DISTRIBUTION), "highlight": site.highlight}
    index = about | {"orders": [outline["summary"] for outline in outlines.values()]}
    empty = [n for n, outline in outlines.items() if not outline["first"]]
    listed = range(1, job.config.orders.listed_to + 1)
    job.write_json("index", index, lambda: index)
    job.write_json("references", None, lambda: {"references": published("references.yml")["references"]})
    job.write_json("notable", job.readable, lambda: notable_document(job.orders, listed))
    key = [job.hash_of(f"orders/{n}.json") for n in empty]
    job.write_json("near-misses", key, lambda: near_misses_document({n: job.orders[n] for n in empty}))
