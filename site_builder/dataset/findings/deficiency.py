"""How the deficiency of Welch and Golomb arrays grows with the order.

On its own torus, such an array has each vector at most once. Modulo n, a vector (w, h) has two chances to occur in a
Welch array, and four in a Golomb array: one for each way in which a vector next to it may leave the square. With
u = w/n and v = h/n, those chances are v and 1 − v, or their products with u and 1 − u. The limits below are the
average probability that all of them fail, if they are independent.
"""

from fractions import Fraction

from ..job import Document

LIMITS = {"welch": Fraction(1, 6), "golomb": Fraction(113, 450)}
"""We conjecture that the deficiency divided by n² tends to these."""


def deficiency_growth(analysis: Document) -> list[Document]:
    """Return each construction's deficiencies by order, and the orders at which their mean strays from the limit.

    `analysis` is the content of analyses/deficiency.json. Orders at which only examples were measured are left out.
    """
    whole = [row for row in analysis["fields"].get("value", []) if row["source"] != "examples"]
    found = []
    for name, limit in LIMITS.items():
        rows = [
            {"order": row["order"], "stored": row["source"] == "stored", **row["constructions"][name]}
            for row in whole
            if name in row["constructions"]
        ]
        exceptions = [row["order"] for row in rows if abs(row["mean"] - limit * row["order"] ** 2) > row["order"]]
        if rows:
            fraction = [limit.numerator, limit.denominator]
            found.append({"construction": name, "limit": fraction, "rows": rows, "exceptions": exceptions})
    return found
