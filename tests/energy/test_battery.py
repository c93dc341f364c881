import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.energy.battery import discharge


def test_a_full_battery_wastes_what_braking_would_return():
    charge_kwh = discharge([1, -5, np.nan, 4, -1, 12], 9, 10)
    assert charge_kwh.tolist() == [8, 10, 10, 6, 7, -5]


@given(st.lists(st.floats(-50, 50)), st.floats(0, 1), st.floats(1, 600))
def test_charge_is_conserved_and_never_exceeds_the_battery(demand_kwh, soc, capacity_kwh):
    charge_kwh = discharge(demand_kwh, soc * capacity_kwh, capacity_kwh)
    assert (charge_kwh <= capacity_kwh).all()
    stepped_kwh = [soc * capacity_kwh]
    for kwh in demand_kwh:
        stepped_kwh.append(min(stepped_kwh[-1] - kwh, capacity_kwh))
    assert charge_kwh == pytest.approx(stepped_kwh[1:], abs=1e-9)


def test_an_overfull_start_is_refused():
    with pytest.raises(ValueError, match="exceeds"):
        discharge([1], 11, 10)
