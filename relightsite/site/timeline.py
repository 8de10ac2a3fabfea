"""The collection's objects in the order of their dates, in periods of one round length."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count, groupby

from relightsite.site.objects import ObjectView
from relightsite.site.page_context import PageContext

# From the first date to the last, counting the periods that have no objects.
_MOST_PERIODS = 35
# A period that ends later than this is written without its end.
_LATEST_END = 2040
# Up to this year, a date is marked as of the common era.
_LATEST_MARKED = 999


@dataclass(frozen=True)
class Period:
    """`is_after_a_gap` if the period before it has no objects."""

    label: str
    objects: list[ObjectView]
    is_after_a_gap: bool = False


def _label(context: PageContext, number: int, length: int) -> str:
    """There is no year 0."""
    first, last = number * length, (number + 1) * length - 1
    ends = dict.fromkeys(abs(year) or 1 for year in (first, last))
    years = "–".join(f"{year:,}".replace(",", "\u202f" * (year > 9999)) for year in ends)
    if last > _LATEST_END:
        years = years.partition("–")[0] + "–"
    if first > _LATEST_MARKED:
        return years
    return context.say("timeline.before" if first < 0 else "timeline.after", years=years)


def periods(context: PageContext, objects: Sequence[ObjectView]) -> list[Period]:
    """They are as short as they can be without becoming too many. The undated come last."""
    years = {view: year for view in objects if (year := view.item.year) is not None}
    span = max(years.values()) - min(years.values())
    length = next(10**power for power in count() if span < _MOST_PERIODS * 10**power)
    found, previous = [], math.inf
    in_order = sorted(years, key=years.__getitem__)
    for number, own in groupby(in_order, lambda view: int(years[view] // length)):
        found.append(Period(_label(context, number, length), list(own), number > previous + 1))
        previous = number
    if undated := [view for view in objects if view not in years]:
        found.append(Period(context.say("timeline.undated"), undated, True))
    return found
