"""The section of a cofferdam."""

import math

from ...section.aquifers import water_of
from ...section.floor import Wall
from ...section.section import Cut, Lining, Plan, Section, filter_lining
from ...site.cases import Case
from ...site.site import Site
from .inputs import CofferdamInputs


def section_of(pit: CofferdamInputs, site: Site, case: Case) -> Section:
    tip = pit.floor - pit.embedment
    return Section(
        site.ground,
        site.extent,
        water_of(site.ground, case)._replace(has_wells=pit.pumping == "wells"),
        surface=(
            (0.0, pit.outside_bed),
            (0.0, pit.floor),
            (pit.width, pit.floor),
            (pit.width, pit.outside_bed),
        ),
        tailwater_side=(0.0, pit.width),
        plan=Plan(pit.shape, pit.plan[1]),
        walls=(
            Wall("first", "the first wall", 0.0, math.inf, tip),
            Wall("second", "the second wall", pit.width, math.inf, tip),
        ),
        blanket=pit.blanket.length if pit.blanket else 0,
        lining=_lining(pit),
        cut=Cut(flood=case.headwater or 0, over_dig=pit.over_dig or 0),
    )


def _lining(pit: CofferdamInputs) -> Lining | None:
    plug = pit.plug
    if plug is None:
        return filter_lining(pit.filter)
    return Lining(
        "Plug",
        plug.thickness,
        plug.unit_weight,
        is_concrete=True,
        sealed=not plug.drained,
        under_water=plug.under_water,
        piles=plug.piles,
    )
