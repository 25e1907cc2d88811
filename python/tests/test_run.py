import copy
import xml.etree.ElementTree as xml

import pytest

import whittle
from whittle import Step


def longest_by_trying_everything(run):
    totals = [run.eliminated]
    for step in run.possible():
        run.take(step)
        totals.append(longest_by_trying_everything(run))
        run.undo()
    return max(totals)


def test_a_step_is_taken_and_undone(run):
    assert [(step.variable, step.value, step.rule, step.weakest) for step in run.possible()] == [
        ("x1", 0, "cns", "ns"),
        ("x1", 1, "cns", "cns"),
    ]
    assert run.effects(Step("x1", 1)) == whittle.Effects(enables=[Step("x2", 2)], prevents=[Step("x1", 0)])
    run.take(Step("x1", 0))
    assert (run.eliminated, run.steps, run.possible(), run.domains()["x1"]) == (1, [Step("x1", 0)], [], [1, 2])
    assert run.undo() == Step("x1", 0)
    assert run.domains() == {"x1": [0, 1, 2], "x2": [0, 1, 2], "x3": [0, 1]}


@pytest.mark.parametrize("duplicate", [whittle.Run.copy, copy.copy, copy.deepcopy])
def test_a_copy_goes_its_own_way(run, duplicate):
    assert (duplicate(run).finish().eliminated, run.eliminated) == (1, 0)


def test_optima_count_from_the_start(run):
    assert (run.longest().eliminated, run.shortest().eliminated) == (3, 1)
    run.take(Step("x1", 1))
    best = run.shortest(engine="bnb", time_limit=600)
    assert (best.eliminated, best.bound, best.optimal, best.steps[0]) == (3, 3, True, Step("x1", 1))


def test_totals_are_those_of_exhaustive_search(root):
    for file, rules in [("ns-first-loses-cns", "cns"), ("ns-first-loses-ss", "ss"), ("ns-first-loses-scss", "scss")]:
        run = whittle.read(root / f"examples/cases/{file}.xml").start(rules)
        totals = run.totals()
        assert list(totals) == run.possible()
        assert len({total.eliminated for total in totals.values()}) > 1
        for step, total in totals.items():
            run.take(step)
            assert (total.eliminated, total.optimal, total.steps[0]) == (longest_by_trying_everything(run), True, step)
            run.undo()


def test_a_saved_run_is_that_of_the_command_line(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    instance = whittle.generate("model-b", seed=3, variables=12)
    instance.save("ours.xml")
    run = instance.start("scss").finish("random", seed=5)
    run.save("run.json")
    command("generate", "model-b", "variables=12", "--seed", 3, "-o", "theirs.xml")
    theirs = command("eliminate", "theirs.xml", "--order", "random", "--seed", 5)
    assert run.steps == [Step(step["variable"], step["value"]) for step in theirs["steps"]] != []
    assert command("check", "ours.xml", "run.json")["converged"]


def test_symbols_and_whole_variables_have_the_names_of_the_file(tmp_path):
    file = tmp_path / "días.xml"
    file.write_text(
        '<instance format="XCSP3" type="CSP"><variables><var id="x" type="symbolic">mon tue</var>'
        '<var id="y">-5 7</var><var id="z">1</var></variables><constraints/></instance>'
    )
    instance = whittle.read(file)
    assert instance.domains() == {"x": ["mon", "tue"], "y": [-5, 7], "z": [1]}
    run = instance.start("ns,triangle")
    for step in [Step("x", "tue"), Step("y", -5), Step("z")]:
        run.take(step)
    assert (run.domains(), run.eliminated) == ({"x": ["mon"], "y": [7]}, 2)


def test_a_reduction_has_its_known_optimum(root):
    assert whittle.reduce("max2sat", root / "examples/votes.cnf").start("ss").longest().eliminated == 37


def test_a_note_becomes_a_warning(root):
    with pytest.warns(whittle.Notice, match="cost"):
        whittle.reduce("set-cover", root / "examples/warehouses.csv")


def test_the_picture_follows_the_run(run):
    before = run._repr_svg_()
    assert xml.fromstring(before).tag.endswith("svg")
    assert run.finish()._repr_svg_() != before
    assert whittle.generate("model-b", variables=5001, density=0.0001)._repr_svg_() is None


@pytest.mark.parametrize(
    "slip, message",
    [
        (lambda run: run.take(Step("x2", 0)), "x2=0 cannot be eliminated by cns now"),
        (lambda run: run.effects(Step("x9", 0)), "there is no variable 'x9'"),
        (lambda run: run.take(Step("x1", 9)), "x1 has no value 9"),
        (lambda run: run.undo(), "there is no step to undo"),
        (lambda run: run.finish("best"), "order"),
        (lambda run: run.totals(time_limit=float("nan")), "more than 0 seconds"),
        (lambda run: whittle.read("absent.xml"), "absent.xml: no such file"),
        (lambda run: whittle.generate("model-b", colour=3), "colour"),
    ],
)
def test_a_slip_is_named_and_changes_nothing(run, slip, message):
    with pytest.raises(whittle.InputError, match=message):
        slip(run)
    assert run.steps == []
