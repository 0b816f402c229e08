"""The dataset's files. The JSON Schemas are made from these models, and the build checks each file by them."""

from .claims import Claims
from .common import File
from .designs import Designs
from .families import Family
from .findings import Findings
from .highlights import Figures, Notable
from .near_misses import NearMisses
from .orders import Index, Order
from .package import DataPackage
from .plugins import Plugins, References
from .summaries import Analysis

MODELS: dict[str, type[File]] = {
    "index": Index,
    "order": Order,
    "analysis": Analysis,
    "family": Family,
    "designs": Designs,
    "claims": Claims,
    "plugins": Plugins,
    "references": References,
    "notable": Notable,
    "figures": Figures,
    "near-misses": NearMisses,
    "findings": Findings,
    "datapackage": DataPackage,
}
