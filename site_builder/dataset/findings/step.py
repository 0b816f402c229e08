"""The step that writes findings.json."""

from ..job import Document, Job
from ..orders import WrittenOrder
from ..summaries import summary_fields
from . import findings_document
from .images import ANALYSIS, image_findings


def write_findings(job: Job, blocks: list[list[WrittenOrder]]) -> None:
    """Write findings.json, which may read any other JSON file but the manifest.

    The peaks are drawn from one analysis's part of each order's file. That spares parsing all those files, and lets
    the result outlive a change to another analysis.
    """
    outlines = {each["order"]: each for each in job.shared("index.json")["orders"]}
    parts = {each.order: each.summaries[ANALYSIS] for block in blocks for each in block if ANALYSIS in each.summaries}

    def peaks() -> Document:
        return image_findings([outlines[n] | summary_fields({ANALYSIS: part.value}) for n, part in parts.items()])

    key = [(n, part.digest, outlines[n]["completeness"], outlines[n]["class_count"]) for n, part in parts.items()]
    found = job.cached("dataset", "findings.json", key, peaks, "peaks")
    job.write_json("findings", job.readable, lambda: findings_document(job.read, job.orders) | found.value)
