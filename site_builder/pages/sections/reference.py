"""Downloads, the glossary, the bibliography and search."""

from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    """Write the four pages."""
    package = dataset.read("datapackage.json")
    files = {resource["path"]: resource for resource in package["resources"]}
    stage.page("downloads", "downloads", "Downloads", package=package, files=files)
    stage.page("glossary", "glossary", "Glossary")
    stage.page("bibliography", "bibliography", "Bibliography")
    stage.page("search", "search", "Search", script="search")
