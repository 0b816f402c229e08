"""The queries of the Python API."""

import warnings
from collections.abc import Iterable, Iterator
from os import PathLike
from typing import Any, Literal, overload

from .filters import shown
from .known import Catalogue
from .query import Count, Match, Query, Where


@overload
def list_arrays(order: int | range, *, count: Literal[True], **options: Any) -> Iterator[Count]: ...
@overload
def list_arrays(order: int | range, *, count: Literal[False] = False, **options: Any) -> Iterator[Match]: ...
def list_arrays(  # type: ignore[misc]
    order: int | range,
    *,
    images: bool = False,
    where: Where = (),
    sort: str | None = None,
    falling: bool = False,
    limit: int | None = None,
    random: int | None = None,
    seed: int = 0,
    folder: str | PathLike[str] = ".",
    show: str | Iterable[str] = (),
    count: bool = False,
    dataset: str | PathLike[str] | None = None,
    threads: int | None = None,
) -> Iterator[Match] | Iterator[Count]:
    """List what the catalogue holds at one order or many, sporadic and imported classes included.

    The filters apply first, then the sample is drawn, then it is sorted, and last it is cut to the limit.

    Args:
        order: An order, or a `range` of them. The sample, the sorting and the limit apply to them all together.
        images: Give every array once, in place of the canonical member of each class. Each is measured itself.
        where: Filters that must all hold, such as `["hops.min>=2", "symmetry.diagonal=yes"]`, or the same as a dict,
            such as `{"hops.min": ">=2"}`. A field is an analysis's name and one of its fields, or `construction`,
            `entry:3` or `param:a`.
        sort: The field to sort by. Ties, and everything if there is no field, are sorted by order and permutation.
        falling: Put the greatest first. Missing values are last either way.
        limit: Give only the first so many.
        random: Draw so many at random, or all if there are fewer.
        seed: Fixes the sample.
        folder: The folder whose `catalogue.yml` and `imports/` count.
        show: Further fields to give. An analysis's name stands for all of its own.
        count: Give for each order only its `order`, and the `count` of those that pass.
        dataset: Read a published catalogue in place of the installed one: a site's folder, its `data/`, its zip
            archive, or its http(s) address.
        threads: How many threads measure. By default there is one for each core.

    Returns:
        An iterator of verified arrays. Each item has the `permutation` and its `order`; its class's `label`,
        `constructions` and `sources`; and the `fields` that were shown, filtered by or sorted by. Whatever takes a
        permutation takes an item, and a notebook shows it as a picture.

    Raises:
        InputError: An argument cannot be used, or an import or the dataset is damaged.
        PluginError: A generator, or an analysis that is needed, is faulty.

    Examples:
        >>> [each.permutation for each in list_arrays(4)]
        [(1, 2, 4, 3), (1, 3, 4, 2)]
        >>> next(list_arrays(7, images=True, sort="hops.min", falling=True)).fields
        {'hops.min': 2}
        >>> dict(list_arrays(range(4, 7), where="symmetry.diagonal=yes", count=True))
        {4: 1, 5: 2, 6: 5}
    """
    choosing: dict[str, Any] = {"sort": sort, "falling": falling, "limit": limit, "random": random, "seed": seed}
    query = Query(
        Catalogue(folder), order, images=images, where=where, show=show, dataset=dataset, threads=threads, **choosing
    )
    return query.counts() if count else _matches(query)


def table(
    order: int | range, *, folder: str | PathLike[str] = ".", count: bool = False, **options: Any
) -> dict[str, list[Any]]:
    """Answer a query with the columns of a table, which `pandas.DataFrame` and `polars.DataFrame` accept.

    Args:
        order: An order, or a `range` of them.
        folder: The folder whose `catalogue.yml` and `imports/` count.
        count: Give the columns `order` and `count` instead.
        **options: The other arguments of `list_arrays`.

    Returns:
        A list under each of `order`, `label` and `permutation`, and under each field that is shown, filtered by or
        sorted by. A permutation is a list of rows, and a missing value is None.

    Raises:
        InputError: An argument cannot be used, or an import or the dataset is damaged.
        PluginError: A generator, or an analysis that is needed, is faulty.

    Examples:
        >>> columns = table(range(3, 5), show="hops.max")
        >>> columns["order"], columns["permutation"], columns["hops.max"]
        ([3, 4, 4], [[1, 3, 2], [1, 2, 4, 3], [1, 3, 4, 2]], [2, 2, 2])
    """
    query = Query(Catalogue(folder), order, **options)
    if count:
        counts = dict(query.counts())
        return {"order": list(counts), "count": list(counts.values())}
    matches = list(_matches(query))
    columns: dict[str, list[Any]] = {
        "order": [each.order for each in matches],
        "label": [each.label for each in matches],
        "permutation": [list(each.permutation) for each in matches],
    }
    return columns | {field: _of_one_type([each.fields[field] for each in matches]) for field in query.fields}


def _matches(query: Query) -> Iterator[Match]:
    yield from query.matches()
    for message in query.coverage.empty_values():
        warnings.warn(message, stacklevel=2)


def _of_one_type(values: list[Any]) -> list[Any]:
    """Return a column as a data frame needs it: whole numbers among fractions as floats, and other mixtures as text."""
    types = {type(value) for value in values if value is not None}
    convert = float if types == {int, float} else shown
    return values if len(types) < 2 else [None if value is None else convert(value) for value in values]
