"""The shape of claims.json. The fields with defaults are absent from some earlier datasets."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from costas.plugins.claim import Kind

from .common import Count, File, Label, Permutation


class Counterexample(BaseModel):
    where: str
    printed: str
    computed: str
    kind: Kind = "substantive"
    arrays: list[Permutation]
    labels: list[Label]
    shift: tuple[int, int] | None = Field(None, description="The shift of the first array over the second, if stated.")
    caption: str = Field("", description="What the arrays are, if the rest does not say.")


class Claim(BaseModel):
    id: str
    paper: str
    number: str
    statement: str
    remark: str
    repairs: str | None = Field(None, description="The id of the claim that this statement puts right.")
    status: Literal["reproduced", "contradicted"]
    kind: Kind | None = Field(None, description="The gravest kind among the counterexamples, if there are any.")
    informative: bool = Field(True, description="False if nothing in the range could have contradicted the claim.")
    checked: str
    partial_orders: list[int]
    counterexample_count: Count
    counterexamples: list[Counterexample]
    telling: Counterexample | None = Field(None, description="The counterexample to show first.")
    figures: dict[str, Any] = Field({}, description="What the check computed beyond the printed values.")


class Claims(File):
    claims: list[Claim]
