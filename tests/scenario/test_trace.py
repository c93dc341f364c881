from datetime import datetime, timedelta

import numpy as np
import pytest

from cosim.errors import InputError
from cosim.scenario.trace import Trace, read_trace


def test_uneven_steps_count_their_time_and_a_gap_is_not_driven():
    trace = Trace(np.array([0.0, 1, 3, 4, 600, 601]), np.array([2.0, 3, 7, 7, 20, 19]), np.zeros(6))
    assert trace.duration_s.tolist() == [1, 1, 2, 1, 1, 1]
    assert trace.accel_mps2.tolist() == [0, 1, 2, 0, 0, -1]
    assert trace.gaps == 1


@pytest.mark.parametrize(
    ("time_s", "duration_s"), [([], []), ([7], [1]), ([0, 0.5], [0.5] * 2), ([0, 30, 60], [30] * 3)]
)
def test_the_first_sample_counts_the_usual_step(time_s, duration_s):
    zeros = np.zeros(len(time_s))
    assert Trace(np.array(time_s, dtype=float), zeros, zeros).duration_s.tolist() == duration_s


@pytest.mark.parametrize(
    ("header", "mps"),
    [
        ("time_s,speed_mph", 0.44704),
        ("Time (s),Speed (km/h)", 1 / 3.6),
        ("Time [sec],Vehicle Speed [m/s]", 1),
        ("t,v_km_per_h", 1 / 3.6),
        ("cycSecs,cycMps", 1),
        ("seconds,MPH", 0.44704),
        ("time,speed_m_s", 1),
        ("time,speed_ms", 1),
        ("time,GPS speed in miles per hour", 0.44704),
        ("# time,velocity (ft/s)", 0.3048),
        ("time,speed\ns,km/h", 1 / 3.6),
        ("time,speed_mph,grade\n,-,%", 0.44704),
        ("time,speed\n(s),(mph)", 0.44704),
        ("time,speed_kph,speed_limit_mph", 1 / 3.6),
        ("time,speed_kph,speed_mph", 1 / 3.6),
    ],
)
def test_the_unit_of_speed_comes_from_the_header(saved, header, mps):
    trace = read_trace(saved(header + "\n0,0\n1,10\n"))
    assert trace.time_s.tolist() == [0, 1]
    assert trace.speed_mps == pytest.approx([0, 10 * mps])


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("time_ms", "500", "2500"),
        ("time_s", "998", "1.000"),
        ("time_s", "0 s", "2s"),
        ("time", "0,5", "2,5"),
        ("time", "23:59:59", "00:00:01"),
        ("time", "11:59:59 AM", "12:00:01 PM"),
        ("time", "00:59.5", "01:01.5"),
        ("time (mm:ss)", "00:59", "01:01"),
        ("timestamp", "2024-03-10T01:59:59-08:00", "2024-03-10T03:00:01-07:00"),
        ("time", "01/02/2024 23:59:59", "02/02/2024 00:00:01"),
        ("time", "01/02/2024 23:59:59", "01/03/2024 00:00:01"),
        ("Date Time", "Jan 31, 2024 23:59:59", "Feb 1, 2024 0:00:01"),
        ("date;time", "31.01.2024;23:59:59", "01.02.2024;00:00:01"),
    ],
)
def test_spellings_of_two_seconds(saved, header, first, second):
    trace = read_trace(saved(f"{header};speed_mps\n{first};1\n{second};2\n"))
    assert np.diff(trace.time_s) == pytest.approx([2])


@pytest.mark.parametrize("start", [datetime(2024, 1, 31, 23, 59, 59), timedelta(seconds=59)])
def test_times_in_a_workbook(saved, start):
    rows = [["time", "mph"], *([start + timedelta(seconds=1.5 * n), n] for n in range(3))]
    assert read_trace(saved({"A": rows})).duration_s == pytest.approx([1.5] * 3)


@pytest.mark.parametrize(
    ("name", "cell"),
    [("grade", "-0.02"), ("Grade (%)", "\u22122"), ("grade", "-2%"), ("slope_deg", "-1.14576")],
)
def test_spellings_of_a_grade(saved, name, cell):
    trace = read_trace(saved(f"time,mph,{name}\n0,1,{cell}\n"))
    assert trace.grade == pytest.approx([-0.02], rel=1e-5)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("time,speed,speed_limit_mph\n0,1,55", "line 1: .*does not state a unit"),
        ("time,wheel_speed_mph,wind_speed_mph\n0,1,2", "could each be the speed"),
        ("time,mph\n0,1\n0,2", "line 3: .*not later"),
        ("time,mph\n0,1\n1,-2", "line 3: .*negative"),
        ("time,mph\n0,1\n1,2 km/h", "line 3: .*not a number"),
        ("time,mph\nn/a,n/a\n1,2", "line 2: .*not a number"),
        ("time,speed_mps\n0,90", "line 2: .*too fast"),
        ("time,mph,grade\n0,1,2", "line 2: .*grade_pct"),
        ("time,mph,slope\n0,1,0.1", "line 2: .*no unit"),
        ("time,mph\n07:00,1\n07:01,1", "hours and minutes, or minutes and seconds"),
        ("time,mph\n2024-02-30 07:00:00,1", "line 2: .*not a date"),
        ("time,mph\n45000.5,1\n45000.50001,1", "do not look like seconds"),
        ("timestamp,mph\n1700000000000,1\n1700000001000,1", "do not look like seconds"),
        ("time,mph\n", "no samples"),
    ],
)
def test_what_cannot_be_known_is_refused(saved, content, message):
    with pytest.raises(InputError, match=message):
        read_trace(saved(content))


@pytest.mark.parametrize(
    ("logged", "mended"),
    [
        ([20, 0, 0, 23, 0], [20, 21, 22, 23, 0]),
        ([0, 2, 0, 1, 2], None),  # a real stop
        ([0, 0, 20, 20, 0], None),
        ([20, *[0] * 6, 20], None),
    ],
)
def test_only_a_brief_impossible_stop_is_bridged(saved, logged, mended):
    trace = read_trace(saved("t,mps\n" + "".join(f"{t},{v}\n" for t, v in enumerate(logged))))
    assert trace.speed_mps.tolist() == (mended or logged)
    assert trace.dropouts_s == ((1,) if mended else ())


def test_a_logged_day_with_gaps_and_other_columns(reference_data):
    path = reference_data / "cycles" / "fleetdna_drayage_representative.csv"
    trace = read_trace(path)
    repaired_mph = np.loadtxt(path, delimiter=",", skiprows=1, usecols=-1)
    assert ((trace.speed_mps > 0) == (repaired_mph > 0)).all()
    assert trace.duration_s.sum() == pytest.approx(trace.time_s.size, rel=1e-3)
    assert trace.gaps == 52
    assert trace.grade.min() == -0.0632
