"""A page for each generator and analysis."""

from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    stage.page("plugins", "plugins", "Constructions and analyses")
    for folder, template in (("generators", "generator"), ("analyses", "analysis")):
        for plugin in dataset.plugins[folder]:
            stage.page(
                f"{folder}/{plugin['name']}",
                template,
                plugin["title"],
                about=plugin["summary"],
                plugin=plugin,
            )
