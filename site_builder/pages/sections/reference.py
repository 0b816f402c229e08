"""Downloads, the glossary, the bibliography and search."""

from ..citation import citation_fields, latex
from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    """Write the four pages."""
    package = dataset.read("datapackage.json")
    files = {resource["path"]: resource for resource in package["resources"]}
    cited = citation_fields(package["title"], package["version"])
    stage.page("downloads", "downloads", "Downloads", package=package, files=files, cited=cited, latex=latex)
    stage.page("glossary", "glossary", "Glossary")
    stage.page("bibliography", "bibliography", "Bibliography")
    stage.page("search", "search", "Search", script="search")
