"""From plugins to the JSON dataset."""

from importlib.metadata import version
from pathlib import Path

from costas.catalogue.published import published
from costas.plugins.registry import DISTRIBUTION
from costas.runtime.progress import tracked

from ..cache import digest
from .claims import claims_document
from .descriptions import plugins_document
from .designs import designs_document
from .exports import as_text, joined_table, table_part
from .families import Sweeps
from .highlights import figures_document, notable_document
from .job import Document, Job
from .models.orders import OrderSummary
from .orders import order_document
from .package import Package


def write_dataset(job: Job, folder: Path) -> None:
    package = Package(folder)
    with Sweeps(job) as sweeps:  # These are all kernel, so they run beside the stages that hold the GIL.
        orders = _orders(job)
        designs = designs_document(job)
        families = sweeps.documents()
    for n, order in orders.items():
        package.add_json(f"orders/{n}.json", "order", order)
    for name, family in families.items():
        package.add_json(f"families/{name}.json", "family", family)
    contents = digest(package.resources)

    site, release = job.config.site, version(DISTRIBUTION)
    summaries = [{name: order[name] for name in OrderSummary.model_fields} for order in orders.values()]
    for kind, document in {
        "index": {
            "title": site.title,
            "url": site.url,
            "version": release,
            "highlight": site.highlight,
            "orders": summaries,
        },
        "designs": designs,
        "plugins": plugins_document(job, orders),
        "references": {"references": published("references.yml")["references"]},
        "notable": notable_document(orders),
        "figures": figures_document(orders),
    }.items():
        package.add_json(f"{kind}.json", kind, document)

    listed = {n: order["classes"] for n, order in orders.items() if order["listing"] == "full" and order["classes"]}
    for n, classes in listed.items():
        package.add(f"text/{n}.txt", as_text(classes).encode())
    everything = [entry for classes in listed.values() for entry in classes]
    package.add("classes.txt", as_text(everything).encode())
    table, schema = joined_table([table_part(classes) for classes in listed.values()])
    package.add("classes.csv", table, schema=schema)
    # Last, since the claims are handed the documents themselves.
    package.add_json("claims.json", "claims", claims_document(job, orders, families, contents))
    package.finish(site.title, release, [each.source for each in job.catalogue.imports])


def _orders(job: Job) -> dict[int, Document]:
    withheld = job.catalogue.registry.withheld_constructions()
    return {n: order_document(job, n, withheld) for n in tracked("orders", range(1, job.config.last_order + 1))}
