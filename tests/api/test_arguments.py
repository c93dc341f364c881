"""What the public functions say of an argument that is wrong."""

import inspect
import pydoc

import pytest
from small_worlds import straight_road, write_scenario

import cosim


@pytest.fixture(scope="module")
def scenario(tmp_path_factory):
    straight_road(folder := tmp_path_factory.mktemp("road"))
    return write_scenario(folder)


def public_functions():
    owners = [(cosim, cosim.__all__), (cosim.report, cosim.report.__all__)]
    owners += [(x, vars(x)) for x in (cosim.World, cosim.Result, cosim.Comparison)]
    found = (getattr(owner, x) for owner, names in owners for x in names if not x.startswith("_"))
    return [function for function in found if inspect.isfunction(function)]


@pytest.mark.parametrize("function", public_functions(), ids=lambda x: x.__qualname__)
def test_help_shows_each_argument(function):
    shown = pydoc.render_doc(function, renderer=pydoc.plaintext)
    for name in inspect.signature(function).parameters.keys() - {"self"}:
        assert f"    {name}: " in shown.partition("Args:")[2]


@pytest.mark.parametrize("wrong", [3.5, object()], ids=["number", "object"])
@pytest.mark.parametrize("name", ["load", "solve", "evaluate", "compare", "study", "open_run"])
def test_each_argument_of_a_wrong_type_is_refused_with_a_remedy(scenario, tmp_path, name, wrong):
    function = getattr(cosim, name)
    usual = {"scenario": scenario, "plan": scenario, "study": "paper", "out": tmp_path / "out"}
    parameters = inspect.signature(function).parameters
    for parameter in parameters:
        arguments = {key: value for key, value in usual.items() if key in parameters}
        with pytest.raises(cosim.InputError, match=r"3\.5|object") as caught:
            function(**arguments | {parameter: wrong})
        assert caught.value.remedy


@pytest.mark.parametrize("name", cosim.report.__all__)
def test_a_plot_is_not_drawn_from_a_folders_name(name):
    with pytest.raises(cosim.InputError, match=r"is 'runs/harbor'\. Give what"):
        getattr(cosim.report, name)("runs/harbor", *["x"] * (name == "plot_study"))


@pytest.mark.parametrize(
    ("methods", "message"),
    [
        ("even", "methods is 'even'. Give a list"),
        (["even"], "takes 2 to 20 methods, and not 1"),
        (["even", "even"], "'even' is named twice"),
        (["even", "evan"], "Did you mean 'even'"),
        (["even", "theirs.csv"], "theirs.csv: There is no such file"),
        (["even", 3], "method is 3"),
    ],
)
def test_a_list_of_methods_is_checked_before_any_simulation(scenario, methods, message):
    with pytest.raises(cosim.InputError, match=message):
        cosim.compare(scenario, methods=methods)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("time.start", 600),
        ("time.end", "100:00"),
        ("demand.scale", 1e9),
        ("charging.battery_kwh", 0.2),
        ("simulation.gui", True),
    ],
)
def test_an_overrides_fault_is_not_blamed_on_the_file(scenario, name, value):
    with pytest.raises(cosim.InputError) as caught:
        cosim.load(scenario, {"simulation.seed": 4, name: value})
    assert caught.value.file == f"--set {name}"
    assert "scenario.toml" not in str(caught.value)


def test_a_files_fault_is_not_blamed_on_an_override(tmp_path):
    straight_road(tmp_path)
    with pytest.raises(cosim.InputError, match=r"scenario\.toml, line \d+: \[time\] needs an end"):
        cosim.load(write_scenario(tmp_path, time={"start": 600}), {"time.warmup_min": 1})
