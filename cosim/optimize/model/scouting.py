"""Try the routes that the link model dislikes only by its own guess."""

import dataclasses
from collections import Counter
from collections.abc import Callable, Iterable

import numpy as np

from cosim.arrays import Bools
from cosim.costing.problem import Problem
from cosim.optimize.model.descent import Descent, descend
from cosim.optimize.model.link_model import LinkModel
from cosim.optimize.reach import Reach
from cosim.simulation.plan import Option, Plan

_RIVALS_AT_ONCE = 3  # Each costs a descent.
_SCOUTS = 5  # Enough trucks for what they meet to outweigh the model's guess.


def movements_driven(problem: Problem, options: Iterable[Option]) -> Bools:
    driven = np.zeros(problem.movements.size, dtype=bool)
    for option in options:
        driven[problem.movements.along(option)] = True
    return driven


def scout(
    model: LinkModel,
    reach: Reach,
    plan: Plan,
    driven: Bools,
    hope: float,
    is_worthwhile: Callable[[Descent], bool],
) -> Descent | None:
    """The best plan if the roads that no truck has driven are as good as can be hoped.

    A few of its trucks take the next best such routes, so that one simulation tries them all.
    """
    first: Descent | None = None
    trucks = Counter[Option]()
    for _ in range(_RIVALS_AT_ONCE):
        found = descend(_hopeful(model, reach.problem, hope * ~driven), reach, plan)
        untried = [x for x in found.plan if not driven[reach.problem.movements.along(x)].all()]
        if not untried or not is_worthwhile(found):
            break
        if first is None:
            first, trucks = found, Counter(found.plan)
        else:
            for rival in {option.path: option for option in untried}.values():
                _send_scouts(trucks, rival)
        driven = driven | movements_driven(reach.problem, untried)
    return first and Descent(dict(sorted((+trucks).items())), first.gain_usd)


def _hopeful(model: LinkModel, problem: Problem, share: np.ndarray) -> LinkModel:
    """With this share taken off all that each movement is thought to cost above free flow."""
    share = share * problem.movements.is_step
    above_usd = (model.base_usd - problem.free_flow_usd).clip(min=0)
    return dataclasses.replace(
        model,
        offset_s=model.offset_s - share[:, None] * model.empty().delay_s.clip(min=0),
        base_usd=model.base_usd - share * above_usd,
    )


def _send_scouts(trucks: Counter[Option], rival: Option) -> None:
    alike = [option for option in trucks if option[:2] == rival[:2]]
    if busiest := max(alike, key=trucks.__getitem__, default=None):
        scouts = min(_SCOUTS, trucks[busiest] // 2)
        trucks.update({busiest: -scouts, rival: scouts})
