"""The shape of findings.json."""

from pydantic import BaseModel, Field

from .common import Count, File, Label, Permutation, Spread


class Shift(BaseModel):
    p: int
    a: int
    c: int
    s: int
    welch_rows: list[Count] = Field(description="a^(i − 1 + c) + s mod p for each column i. One of them is 0.")


class ExceptionalArray(BaseModel):
    name: str
    label: Label
    permutation: Permutation
    constructions: list[str]
    shift: Shift | None


class Yield(BaseModel):
    classes: dict[str, Count] = Field(description="By order, where there are any.")
    tried_to: int


class CentredClass(BaseModel):
    order: int
    label: Label
    deficiency: int | None


class GolombSymmetry(BaseModel):
    orders: list[int] = Field(description="The orders that were searched.")
    classes: list[CentredClass] = Field(description="Those with the symmetry that are not Golomb–Rickard.")


class OrderEight(BaseModel):
    bound: int
    least: int
    permutations: dict[str, Count] = Field(description="How many permutations have each deficiency.")


class PrimeMaximum(BaseModel):
    prime: int
    safe_prime: bool
    max: Count
    ceiling: float = Field(description="Conjectured: 2√p at a safe prime, and (p − 1)/t at any other.")
    stored: bool = Field(False, description="Whether the maximum comes from a stored sweep.")


class FamilyQuestion(BaseModel):
    family: str
    regions: list[str]
    rows: list[PrimeMaximum]
    exceptions: list[int] = Field(description="The primes at which the maximum exceeds the ceiling.")


class FamilyGrowth(BaseModel):
    family: str
    title: str
    primes: list[int] = Field(description="The safe primes that were swept.")
    steepest: int = Field(description="The one at which the maximum divided by ln p is greatest.")
    ratio: float = Field(description="That greatest quotient.")
    exceptions: list[int] = Field(description="The safe primes at which the quotient exceeds the factor.")


class SafeGrowth(BaseModel):
    factor: float = Field(description="Conjectured: at a safe prime p, each maximum is at most this times ln p.")
    families: list[FamilyGrowth]


class Peaks(BaseModel):
    quarter_turn: Count
    transpose: Count | None = Field(description="Leaving out the transposes that give the array itself.")


class ImagePeaks(Peaks):
    order: int
    complete: bool
    all_but_one: bool = Field(description="Some array shares all but one of its dots with a transpose.")
    classes: Count | None = None
    stored: bool = Field(False, description="Whether the peaks come from a stored summary.")
    welch: Peaks | None = Field(None, description="Among the W1 arrays alone.")
    golomb: Peaks | None = Field(None, description="Among the G2 arrays alone.")


class WelchField(BaseModel):
    q: int
    peak: Count = Field(description="The greatest with a quarter turn, or with a transpose that is another array.")


class WelchPeaks(BaseModel):
    factor: float = Field(description="Conjectured: each peak is at most this times ln q.")
    rows: list[WelchField]
    exceptions: list[int] = Field(description="The primes at which that fails.")


class GolombField(Peaks):
    q: int
    t: int = Field(description="The index of the largest proper subgroup H of the form {x: x^s = x}, for a unit s.")
    shared: Count = Field(description="How many x have x and 1 − x in H. Some array shares so many with its transpose.")


class GolombPeaks(BaseModel):
    factor: float = Field(description="Conjectured: `transpose` − `shared` and `quarter_turn` are 0 to this times √q.")
    exact_from: int = Field(description="Conjectured: from this q on, `transpose` equals `shared` wherever t is 2.")
    rows: list[GolombField]
    exceptions: list[int] = Field(description="The fields in which either fails.")
    furthest: int = Field(description="The q at which `transpose` is furthest above `shared`.")


class OrderDeficiency(Spread):
    order: int
    measured: Count = Field(description="How many classes the construction gives.")
    stored: bool = Field(description="Whether the figures come from a stored summary.")


class DeficiencyGrowth(BaseModel):
    construction: str
    limit: tuple[int, int] = Field(description="Conjectured: the deficiency divided by n² tends to this fraction.")
    rows: list[OrderDeficiency]
    exceptions: list[int] = Field(description="The orders at which the mean is more than n from the limit times n².")


class RecordSize(BaseModel):
    order: int
    max: Count
    users: Count
    largest: bool
    scope: str
    proof_command: str | None = None


class Nearest(BaseModel):
    permutation: Permutation
    repeats: Count
    peak: Count


class EmptyOrder(BaseModel):
    order: int
    none_symmetric: bool = Field(description="Our search for symmetric arrays covers the order.")
    nearest: Nearest | None


class Terms(BaseModel):
    listed: list[Count] = Field(description="As the OEIS gives them, from order 1.")
    further: dict[str, Count] = Field(description="By order: the terms computed here beyond those.")


class Findings(File):
    exceptional: list[ExceptionalArray]
    shifted_welch: Yield | None
    shifted_golomb: Yield | None
    beside_welch: list[str] = Field(description="What gives the one other class with the Welch deficiency at order 22.")
    golomb_symmetry: GolombSymmetry | None
    order_8: OrderEight | None
    families: list[FamilyQuestion]
    safe_growth: SafeGrowth | None = Field(None, description="How the maxima in `families` grow at safe primes.")
    image_peaks: list[ImagePeaks] = Field(description="For each order past 1 whose classes have all been measured.")
    welch_peaks: WelchPeaks | None = None
    golomb_peaks: GolombPeaks | None = None
    deficiency_growth: list[DeficiencyGrowth] = Field([], description="For the W1 arrays, and for the G2 arrays.")
    records: list[RecordSize] = Field(description="The record sets of designs.json, without their arrays.")
    empty_orders: list[EmptyOrder] = Field(description="Among the orders that are listed in full.")
    g_symmetric: Terms | None = Field(description="OEIS A001442.")
