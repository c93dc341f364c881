import gzip
from contextlib import suppress
from datetime import datetime

import numpy as np
import openpyxl
import pytest
import typer
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from cosim.cli.counts import counts
from cosim.detectors import count_file
from cosim.detectors.stations import read_stations
from cosim.errors import InputError


def clearinghouse(rows, day="01/31/2024", tail=",,,,,0" * 8):
    return "".join(
        f"{day} {time}:00,{station},7,710,N,ML,.5,40,{observed},{flow},.05,{mph}{tail}\n"
        for time, station, flow, mph, observed in rows
    )


def command(*words):
    app = typer.Typer()
    app.command()(counts)
    return CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False).output


@pytest.fixture(params=["whole", "streamed"])
def either_way(request, monkeypatch):
    """Small files go the way of large ones too."""
    if request.param == "streamed":
        monkeypatch.setattr(count_file, "_READ_WHOLE_BYTES", 0)


ROWS = [
    ("07:00", "007", 1200, 61.5, 100),
    ("07:00", "8", 0, 70.0, 100),
    ("07:05", "007", "", "", 0),
    ("07:05", "8", 35, 55.0, 50),
]
PEMS = clearinghouse(ROWS)
LONG = "station,time,flow\n007,2024-01-31 07:00,1200\n8,2024-01-31 07:00,0\n"
LONG += "007,2024-01-31 07:05,\n8,2024-01-31 07:05,35\n"
WIDE = "timestamp,007,8\n2024-01-31 07:00,1200,0\n2024-01-31 07:05,,35\n"
FORMS = {
    "clearinghouse": PEMS,
    "gzipped": gzip.compress(PEMS.encode()),
    "twelve fields": clearinghouse(ROWS, tail=""),
    "resaved in Germany": PEMS.replace(",", ";").replace(".", ",").replace("01/31/", "31.01."),
    "utf-16": PEMS.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "byte-order mark": PEMS.encode("utf-8-sig"),
    "header added": "Timestamp,Station,District,Freeway,Direction,Lane Type,Length,Samples,"
    "% Observed,Total Flow,Avg Occupancy,Avg Speed\n" + clearinghouse(ROWS, tail=""),
    "a slip in the first row": PEMS.replace("ML", "ML.", 1),
    "interval stated": LONG.replace("\n", ",5\n").replace("flow,5", "flow,Interval (min)"),
    "long": LONG,
    "title, gaps, total": "Zählung\n\n".encode("cp1252")
    + LONG.replace("\n8", "\n\n,,\n8").replace("1200", '"1,200"').encode()
    + b"Total,,1235\n",
    "two pasted together": LONG + LONG,
    "not available": LONG.replace(",\n", ",NA\n"),
    "minus one": LONG.replace(",\n", ",-1\n"),
    "offsets": LONG.replace(" 07:00", "T07:00:00-08:00").replace(" 07:05", "T07:05:00-08:00"),
    "date apart": LONG.replace("time", "Date,Time").replace("31 ", "31,"),
    "serial dates": WIDE.replace("2024-01-31 07:00", "45322.291667").replace(
        "2024-01-31 07:05", "45322.295139"
    ),
    "hourly rates": LONG.replace("flow", "flow_vph").replace("1200", "14400").replace("35", "420"),
    "by lane": "detector,lane,time,volume\n"
    + "".join(
        f"{station},{lane},1/31/24 7:0{minute} AM,{flow}\n"
        for station, minute, flows in (
            ("007", 0, (700, 500)),
            ("8", 0, (0,)),
            ("007", 5, (9, "")),
            ("8", 5, (35,)),
        )
        for lane, flow in enumerate(flows)
    ),
    "wide": WIDE,
    "wide, in German": WIDE.replace("timestamp", "Zeit"),
    "wide, totals": "time,007,8,Total\n2024-01-31 07:00,1200,0,1200\n2024-01-31 07:05,,35,35\n",
    "times across": "site,date,07:00,07:05\n007,31 Jan 2024,1200,\n8,31 Jan 2024,0,35\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_rows(saved, read, either_way, form):
    rows, _ = read(saved(FORMS[form]))
    assert rows[["day", "time_s", "station", "interval_s"]].to_numpy().tolist() == [
        ["2024-01-31", time_s, station, 300]
        for time_s in (25200, 25500)
        for station in ("007", "8")
    ]
    np.testing.assert_array_equal(rows["flow"], [1200, 0, np.nan, 35])


def test_blocks_join_up_and_only_wanted_stations_are_kept(saved, read, monkeypatch):
    monkeypatch.setattr(count_file, "_READ_WHOLE_BYTES", 500)
    monkeypatch.setattr(count_file, "_BLOCK_CELLS", 5 * 6)
    rows = [(f"{hour:02d}:00", station, hour, 60, 100) for hour in range(24) for station in "123"]
    text = clearinghouse(rows, "02/01/2024") + clearinghouse(rows, "02/02/2024")
    kept, _ = read(saved(text), keep={"2"})
    assert kept.groupby("day")["flow"].sum().to_dict() == {"2024-02-01": 276, "2024-02-02": 276}
    with pytest.raises(InputError, match="line 145: 'x' under 'field 10' is not a number"):
        read(saved(text + clearinghouse([("23:05", "1", "x", 60, 100)])))


def test_thousands_marks_leave_a_clearinghouse_id_and_an_interval_whole(saved, read):
    assert read(saved(PEMS.replace("007", '"715,898"')))[0]["station"][0] == "715898"
    assert read(saved('id,time,interval_s,flow\n1,07:00,"3,600",5\n'))[0]["interval_s"][0] == 3600


def test_station_hour_is_told_by_its_width(saved, read):
    rows, _ = read(saved(clearinghouse(ROWS[:1], tail=",0" * 6 + ",,," * 8)))
    assert rows.loc[0, ["interval_s", "flow", "speed_mph"]].tolist() == [3600, 1200, 61.5]


def test_a_web_workbook_names_its_station_on_another_sheet(tmp_path, read):
    book = openpyxl.Workbook()
    book.active.append(["Hour", "Lane 1 Flow (Veh/Hour)", "Flow (Veh/Hour)", "% Observed"])
    book.active.append([datetime(2024, 1, 31, 7), 900, 4000, 75.0])
    book.create_sheet().append([None, "Segment Name", "Mainline VDS 123456 - FIRST ST"])
    book.save(tmp_path / "pems_output.xlsx")
    rows, _ = read(tmp_path / "pems_output.xlsx")
    shown = ["station", "time_s", "interval_s", "flow", "observed_pct"]
    assert rows[shown].to_numpy().tolist() == [["123456", 25200, 3600, 4000, 75]]


@pytest.mark.parametrize(
    ("name", "corner", "mph"),
    [("a.csv", "time", 61.5), ("speed.csv", "time", 61.5), ("a.csv", "time (km/h)", 38.214)],
)
def test_wide_tables_of_flow_and_speed_join(saved, read, name, corner, mph):
    speeds = saved(f"{corner},007\n2024-01-31 07:00,61.5\n2024-01-31 07:05,60.1\n", name)
    rows, _ = read(saved(WIDE), speeds)
    assert len(rows) == 4
    assert rows.loc[0, ["flow", "speed_mph"]].tolist() == pytest.approx([1200, mph], rel=1e-4)


QUARTERS = "time,101\n07:00,60\n07:15,60\n"


def named_and_titled(saved, read, words):
    """What a wide table of 60s is read as, under a title and then under a file's name."""
    yield read(saved(f"{words}\n{QUARTERS}"))
    if "/" not in words:
        yield read(saved(QUARTERS, f"{words}.csv"))


@pytest.mark.parametrize(
    ("words", "vehicles"),
    [
        *((x, 60) for x in ("upper_harbor", "Counts on Cooper Highway", "I-5/Harbor Blvd")),
        *((x, 60) for x in ("veh_heavy", "I-5/H St", "counts per highway", "Upper 5 Mine Road")),
        *((x, 60) for x in ("Memphis", "Speedway Blvd", "High Occupancy Lanes", "per 15 min")),
        *((x, 15) for x in ("FlowPerHour", "flowperhour", "flow_vph", "FlowVPH", "flowvph2024")),
        *((x, 15) for x in ("Flow (Veh/Hour)", "veh_h", "vehh", "Kfz/h", "1/h", "counts-per-hr")),
        ("Flow (Veh/5 Minutes)", 180),
        ("flow_per5min", 180),
        ("vehicles per minute", 900),
    ],
)
def test_only_whole_words_make_a_rate(saved, read, words, vehicles):
    for rows, notes in named_and_titled(saved, read, words):
        assert (rows["flow"].tolist(), notes) == ([vehicles] * 2, "")


@pytest.mark.parametrize("header", ["FlowPerHour", "FLOWPERHOUR", "totalvolvph", "count_veh_hr"])
def test_a_column_can_be_a_rate_with_its_words_run_together(saved, read, header):
    rows, _ = read(saved(f"id,time,{header}\n1,07:00,60\n1,07:15,60\n"))
    assert rows["flow"].tolist() == [15, 15]


@pytest.mark.parametrize(
    "words", ["orange_county_speed", "Overflow Road speeds", "avgspeed", "SpeedData2024", "i5_mph"]
)
def test_a_place_in_the_name_leaves_speeds_as_speeds(saved, read, words):
    for rows, notes in named_and_titled(saved, read, words):
        assert rows["speed_mph"].tolist() == [60, 60]
        assert "both" not in notes


@pytest.mark.parametrize(
    ("name", "title", "column"),
    [
        ("free_flow_speed.csv", "", "flow"),
        ("a.csv", "Counts, limit 80 km/h\n", "flow"),
        ("counts.csv", "Speeds\n", "speed_mph"),
    ],
)
def test_speed_and_flow_together_are_warned_of_until_the_corner_says_which(
    saved, read, name, title, column
):
    rows, notes = read(saved(title + QUARTERS, name))
    assert rows[column].tolist() == [60, 60]
    assert f"both speed and flow, and it is read as {column[:4]}" in notes
    rows, notes = read(saved(title + QUARTERS.replace("time", "time (speed)"), name))
    assert (rows["speed_mph"].notna().all(), "both" in notes) == (True, False)


def test_a_column_that_only_begins_with_speed_is_not_the_speed(saved, read):
    rows, _ = read(saved("time,Speedway Blvd,Main St\n07:00,60,5\n07:15,60,5\n"))
    assert rows["flow"].tolist() == [60, 5, 60, 5]
    header = "id,time,interval_s,speedlimit,speed_std_mph,speed\n"
    assert read(saved(header + "1,07:00,300,65,4,50\n"))[0]["speed_mph"].tolist() == [50]


def test_each_station_keeps_its_own_step(saved, read):
    lines = [f"{name},{n * step},1" for name, step in (("a", 900), ("b", 3600)) for n in range(4)]
    rows, _ = read(saved("\n".join(["station,time_s,count", *lines])))
    assert set(zip(rows["station"], rows["interval_s"], strict=True)) == {("a", 900), ("b", 3600)}


@pytest.mark.parametrize(
    ("name", "dates", "first", "is_noted"),
    [
        ("a.csv", ["04/03/2016", "14/03/2016"], "2016-03-04", False),
        ("a.csv", ["04/03/2016", "05/03/2016"], "2016-03-04", True),
        ("a.csv", ["04/03/2016"], "2016-04-03", True),
        ("a.csv", ["04.03.2016"], "2016-03-04", True),
        ("flow_2016-03-04.csv", ["04/03/2016"], "2016-03-04", False),
        ("flow_201603040000.csv", ["04/03/2016"], "2016-03-04", False),
        ("vds_720160_304.csv", ["04/03/2016"], "2016-04-03", True),
    ],
)
def test_a_doubtful_order_of_day_and_month_is_stated(saved, read, name, dates, first, is_noted):
    text = "time,1\n" + "".join(f"{day} 0:00,5\n{day} 0:05,5\n" for day in dates)
    rows, notes = read(saved(text, name))
    assert (rows["day"][0], "is taken as" in notes) == (first, is_noted)


def test_the_spring_clock_change_leaves_a_gap_and_no_long_interval(saved, read):
    times = ("01:00", "01:30", "03:00", "03:30")
    rows, _ = read(saved("time,1\n" + "".join(f"2024-03-10 {time},5\n" for time in times)))
    assert rows["interval_s"].tolist() == [1800] * 4


@pytest.mark.parametrize("copies", [1, 2])
def test_the_autumn_hour_counts_twice_and_a_copy_does_not(saved, read, copies):
    counted = [("00:55", 1), ("01:00", 2), ("01:05", 4), ("01:00", 8), ("01:05", 4), ("02:00", 16)]
    text = clearinghouse([(time, "1", flow, 60, 100) for time, flow in counted], "11/03/2024")
    rows, notes = read(saved(text * copies), saved(text, "b.txt"))
    assert rows["flow"].sum() == 35
    assert "clock change" in notes


def test_of_two_rows_that_disagree_the_better_observed_wins(saved, read):
    revised = saved(clearinghouse([("07:05", "8", 40, 50, 100), ROWS[0]]), "b.txt")
    rows, notes = read(revised, saved(PEMS))
    assert rows["flow"].sum() == 1240
    assert "counted once: 1." in notes
    assert "is kept: 1." in notes


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (gzip.compress(PEMS.encode())[:-20], "truncated"),
        (PEMS[:-60], "truncated"),
        (gzip.compress(PEMS.encode())[:-8] + bytes(8), "damaged"),
        ("\n<!DOCTYPE html>\n<html><title>Caltrans PeMS</title>\n", "login page"),
        (gzip.compress(b"<html>Log in</html>\n"), "login page"),
        ("", "empty"),
        (LONG.replace("007", "Мост").encode("cp1251"), "code page"),
        ("station,time,flow\n", "no counts"),
        ("ID\tFwy\tLatitude\tLongitude\n1\t5\t33\t-118\n", "list of stations"),
        ("5 Minutes,Flow (Veh/5 Minutes)\n2024-01-31 07:00,5\n", "does not name its station"),
        (LONG.replace(",35", ",many"), "line 5: 'many' under 'flow' is not a number"),
        (LONG.replace("8,2024-01-31 07:05", "8,2024-02-31 07:05"), "line 5: .*not a date"),
        (LONG.replace("8,2024-01-31 07:05", ",2024-01-31 07:05"), "line 5: .*station's id"),
        ("station,time,flow\n1,07:00,5\n", "add a column interval_s"),
        ("station,time,flow\n1,0715,5\n1,0730,5\n", "not a time"),
        ("station,time,interval_s,flow\n1,07:00,0,5\n", "line 2: .*not an interval"),
        (clearinghouse([("00:00", "1", 9, 9, 9)], tail=",0" * 6), "Station Day"),
        (LONG + LONG.replace(",1200", ",7").replace(",35", ",7"), "different flows"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "bytes",
)
def test_a_bad_file_is_refused_with_its_cause(saved, read, either_way, content, message):
    path = saved(content, "day.txt.gz")
    with pytest.raises(InputError, match=message) as caught:
        read(path)
    assert caught.value.file == path
    assert caught.value.remedy


def test_the_command_writes_a_table_that_reads_back_unchanged(saved, tmp_path):
    out, again = tmp_path / "new" / "counts.csv", tmp_path / "again.csv"
    assert "1,235 vehicles" in command(saved(PEMS), "--out", out)
    assert out.read_text() == (
        "station,time,interval_s,flow,speed_mph,observed_pct\n"
        "007,2024-01-31 07:00:00,300,1200,61.5,100\n8,2024-01-31 07:00:00,300,0,70,100\n"
        "007,2024-01-31 07:05:00,300,,,0\n8,2024-01-31 07:05:00,300,35,55,50\n"
    )
    command(out, "--out", again)
    assert again.read_text() == out.read_text()


def test_the_command_overwrites_only_when_asked_and_only_with_a_whole_table(saved):
    out = saved("mine", "counts.csv")
    with pytest.raises(InputError, match="--overwrite"):
        command(saved(PEMS), "--out", out)
    with pytest.raises(InputError, match="different flows"):
        command(saved(LONG + LONG.replace("0\n", "7\n")), "--out", out, "--overwrite")
    assert out.read_text() == "mine"
    command(saved(PEMS), "--out", out, "--overwrite")
    assert out.read_text().startswith("station,")


@pytest.mark.parametrize(
    ("pattern", "least_observed_pct", "totals"),
    [
        ("d07_text_station_5min_*", 80, (1728, 563_442)),
        ("d07_vds759685_*", 0, (1497, 214_332)),
        ("d12_vds1201998_*", 0, (2016, 506_503)),
        ("d04_*", 0, (2, 142)),
    ],
)
def test_real_exports_give_their_totals(reference_data, read, pattern, least_observed_pct, totals):
    rows, _ = read(*(reference_data / "pems" / "exports").glob(pattern))
    rows = rows[rows["observed_pct"] >= least_observed_pct]
    assert (len(rows), rows["flow"].sum()) == totals


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("resaved_lane1_flow_dayfirst.csv", "does not name its station, and counts only lane 1"),
        ("web_station_list_I880N.xlsx", "holds no counts"),
    ],
)
def test_real_exports_that_lack_something_say_what(reference_data, read, name, message):
    with pytest.raises(InputError, match=message):
        read(reference_data / "pems" / "exports" / name)


HEADERS = [
    *["station,time,flow,speed", "time,1,2", "id,h00,h01", "id,date,hour,count", "id,lon,lat,dir"],
    *["vds,time,interval_s,flow", "id,time,lane,flow", PEMS.split("\n")[0]],
]
CELLS = ["1", "2", "", "-1", "1e308", "07:00", "07:05", "25:00", "1/2/24 1:00", "2024-11-03"]
CELLS += ["9999-12-31 24:00", "45322.5", "Total", '"', "NA", "N", "(s)", "²", "0"]


@settings(max_examples=150)
@given(
    header=st.sampled_from(HEADERS),
    rows=st.lists(st.lists(st.sampled_from(CELLS), min_size=3, max_size=4), max_size=4),
    is_streamed=st.booleans(),
)
def test_any_text_is_read_or_refused(tmp_path_factory, read, header, rows, is_streamed):
    path = tmp_path_factory.getbasetemp() / "fuzzed.csv"
    path.write_text("\n".join([header, *map(",".join, rows), ""]), encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(count_file, "_READ_WHOLE_BYTES", 0 if is_streamed else 10**6)
        for reader in (read, read_stations):
            with suppress(InputError):
                reader(path)
