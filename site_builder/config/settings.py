"""What catalogue.yml may say."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationInfo, field_validator

from .numbers import Whole

Order = Annotated[Whole, Field(ge=1, le=10_000)]

TITLE = "Costas Atlas"


def is_own_catalogue(title: str, authors: Sequence[str]) -> bool:
    """Tell whether a site is somebody's own catalogue, which is built on Costas Atlas and must not pass for it."""
    return title != TITLE or bool(authors)


class Section(BaseModel):
    """A part of the config. An unknown key is an error. docs/configuration.md describes every key."""

    model_config = ConfigDict(extra="forbid", frozen=True, str_strip_whitespace=True)


class Site(Section):
    """How the site presents itself."""

    title: str = Field(default=TITLE, min_length=1)
    description: str = ""
    authors: list[Annotated[str, Field(min_length=1)]] = []
    url: str = Field(
        default="",
        pattern=r"^(https?://[^\s\"'<>]+)?$",
        description="an address that begins with https://, or nothing",
    )
    highlight: list[str] = []
    logo: str = ""
    stylesheet: str = ""
    pages: list[str] = []
    menu: list[Annotated[str, AfterValidator(lambda address: address.strip("/"))]] | None = None


class Orders(Section):
    """How far the orders are listed, counted, tested and measured."""

    listed_to: Whole = Field(default=100, ge=1, le=300)
    counted_to: Order = 1030
    tested_to: Order = 1030
    measured_to: Order = Field(default=None, validate_default=True)

    @field_validator("measured_to", mode="before")
    @classmethod
    def _as_far_as_listed_unless_set(cls, value: object, earlier: ValidationInfo) -> object:
        return earlier.data.get("listed_to", 1) if value is None else value


class Plugins(Section):
    """Which plugins are left out."""

    disable: list[str] = []


class Families(Section):
    """How far the families are swept."""

    primes_to: Whole = Field(default=277, ge=0, le=10_000)
    stored_to: Whole = Field(default=1031, ge=0, le=10_000)
    limits: dict[str, Annotated[Whole, Field(ge=0)]] = {}


class Designs(Section):
    """Which designed sets are published, and how hard they are searched for."""

    orders: list[Order] = []
    users: list[Annotated[Whole, Field(ge=2, le=500)]] = [2, 4, 8, 16]
    effort: Whole = Field(default=600, ge=1, le=10**18)


class Config(Section):
    """A whole config."""

    format_version: Whole = Field(default=1, ge=1, le=1)
    site: Site = Site()
    orders: Orders = Orders()
    plugins: Plugins = Plugins()
    families: Families = Families()
    designs: Designs = Designs()

    @property
    def last_order(self) -> int:
        """The highest order that gets a file and a page."""
        return max(self.orders.listed_to, self.orders.counted_to)

    @property
    def measured_to(self) -> int:
        """The highest order whose every class the build measures. A listed order is always measured."""
        return min(max(self.orders.listed_to, self.orders.measured_to), self.last_order)

    def capped(self, order: int) -> "Config":
        """Return this config with every range cut off at an order. A field of size q gives order q − 1."""
        orders = Orders(**{name: min(value, order) for name, value in self.orders})
        fields = {name: min(getattr(self.families, name), order + 1) for name in ("primes_to", "stored_to")}
        families = self.families.model_copy(update=fields)
        designs = self.designs.model_copy(update={"orders": [n for n in self.designs.orders if n <= order]})
        return self.model_copy(update={"orders": orders, "families": families, "designs": designs})
