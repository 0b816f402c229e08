"""The ledger, each claim's page, and the redrawn figures."""

from itertools import groupby
from operator import itemgetter

from ..reader import Dataset
from ..staging import Stage
from . import figures


def write(dataset: Dataset, stage: Stage) -> None:
    """Write the ledger, a page for each claim, and the page of figures."""
    # The papers come in the sequence of the bibliography, and then any that a plugin cites in its own words.
    sequence = list(dict.fromkeys([*dataset.references, *(claim["paper"] for claim in dataset.claims)]))
    claims = sorted(dataset.claims, key=lambda claim: sequence.index(claim["paper"]))
    papers = {paper: list(group) for paper, group in groupby(claims, itemgetter("paper"))}
    stage.page("claims", "claims", "The ledger of claims", claims=claims, papers=papers)
    for paper, group in papers.items():
        short = dataset.references.get(paper, {"short": paper})["short"]
        for before, claim, after in zip([None, *group], group, [*group[1:], None], strict=False):
            address, title = f"claims/{claim['id']}", f"{short}, {claim['number']}"
            stage.page(address, "claim", title, about=claim["statement"], claim=claim, before=before, after=after)
    figures.write(dataset, stage)
