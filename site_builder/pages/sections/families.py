"""A page for each family."""

from .. import charts
from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    """Write the list of families, and the page of each."""
    families = {
        plugin["name"]: dataset.read(f"families/{plugin['name']}.json") for plugin in dataset.plugins["families"]
    }
    stage.page("families", "families", "Families", families=families)
    for plugin in dataset.plugins["families"]:
        family = families[plugin["name"]]
        values = {"plugin": plugin, "family": family, "chart": charts.family_maxima(family)}
        stage.page(f"families/{plugin['name']}", "family", plugin["title"], about=plugin["summary"], **values)
