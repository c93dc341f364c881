"""Counts from WebTRIS, for dfrouter, and in layouts that are not known."""

import pytest

from cosim.detectors.stations import read_stations
from cosim.errors import InputError

KMH_PER_MPH = 1.609344
WEBTRIS_SITE = """TMU ID, Legacy TMU ID, Site Name
9F00,30011111,TMU Site 77/2 on A9 northbound

Local Date, Local Time, Total Flow vehicles less than 5.2m, Total Carriageway Flow, Speed Value
2023-06-01,23:29:00,100,130,80.4672
2023-06-01,23:42:00,90,110,80.4672
2023-06-01,23:59:59,70,85,80.4672
"""
WEBTRIS_REPORT = """Site Name,Report Date,Time Period Ending,0 - 520 cm,Avg mph,Total Volume
77/2,01/06/2023 00:00:00,23:29:00,100,50,130
77/2,01/06/2023 00:00:00,23:44:00,90,50,110
77/2,01/06/2023 00:00:00,23:59:00,70,50,85
"""


@pytest.mark.parametrize(
    ("text", "unused"),
    [(WEBTRIS_SITE, "Total Flow vehicles less than 5.2m"), (WEBTRIS_REPORT, "0 - 520 cm")],
)
def test_webtris_stamps_the_end_of_each_quarter_hour(saved, read, text, unused):
    rows, notes = read(saved(text))
    assert rows[["station", "day", "time_s", "interval_s", "flow"]].to_numpy().tolist() == [
        ["77/2", "2023-06-01", 23 * 3600 + 60 * minute, 900, flow]
        for minute, flow in ((15, 130), (30, 110), (45, 85))
    ]
    assert rows["speed_mph"].tolist() == pytest.approx([50] * 3)
    assert notes.endswith(f"a.txt: The column '{unused}' is not used.")
    assert ("is taken as 01 June 2023" in notes) == ("01/06" in text)


def test_a_spreadsheets_serial_dates(saved, read):
    rows, _ = read(saved(WEBTRIS_SITE.replace("2023-06-01", "45078")))
    assert set(rows["day"]) == {"2023-06-01"}


def test_a_spreadsheets_error_among_the_times_is_no_comment(saved, read):
    with pytest.raises(InputError, match="line 4: '#REF!' under 'Time'"):
        read(saved("Detector;Time;qPKW;vPKW\nd;0;7;50\nd;1;8;50\nd;#REF!;8;50\n"))


def test_dfrouter_counts_minutes_and_two_classes(saved, read):
    text = "Detector;Time;vLKW;qPKW;qLKW;vPKW\nd;60;60;30;10;100\nd;120;-1;20;0;80\nd;180;0;0;0;0\n"
    rows, notes = read(saved(text))
    assert rows["time_s"].tolist() == [3600, 7200, 10_800]
    assert rows["flow"].tolist() == [40, 20, 0]
    speeds_kmh = (rows["speed_mph"] * KMH_PER_MPH).tolist()
    assert speeds_kmh == pytest.approx([90, 80, float("nan")], nan_ok=True)
    assert notes == ""


def test_dfrouter_needs_no_trucks(saved, read):
    rows, _ = read(saved("Detector;Time;qPKW;vPKW\nd;0;7;50\nd;1;8;50\n"))
    assert rows[["interval_s", "flow"]].to_numpy().tolist() == [[60, 7], [60, 8]]


@pytest.mark.parametrize(("other", "flows"), [("sd_flow", [700, 800]), ("flow", [1, 2])])
def test_a_mean_flow_is_taken_unless_there_is_a_plain_one(saved, read, other, flows):
    rows, notes = read(saved(f"station,hour,avg_flow,{other}\n5,6,700,1\n5,7,800,2\n"))
    assert rows["flow"].tolist() == flows
    assert "is not used" in notes


def test_flows_under_an_unknown_name_are_not_dropped_in_silence(saved, read):
    _, notes = read(saved("station,hour,kfz,speed_mph\n5,6,700,50\n5,7,800,50\n"))
    assert notes == "a.txt: The column 'kfz' is not used."


@pytest.mark.parametrize(
    "text",
    [
        "station,time,kfz\nx,06:00,700\nx,07:00,800\n",
        "ort;zeit;kfz\nx;06:00;700\nx;07:00;800\n",
        "ort,time,kfz\nx,06:00,700\nx,07:00,800\n",
        "station,time,flow,kfz\nx,06:00,,700\nx,07:00,,800\n",
    ],
)
def test_an_unknown_layout_is_refused_by_its_columns(saved, read, text):
    with pytest.raises(InputError, match=r"'kfz' (is|are) not (understood|used)"):
        read(saved(text))


def test_a_users_own_list_of_stations(saved):
    notes = []
    read_stations(saved("id,edge,lanes\n5,e,3\n"), notes)
    assert notes == ["a.txt: The column 'lanes' is not used."]
