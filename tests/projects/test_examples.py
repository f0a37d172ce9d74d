"""What must hold of every example."""

import csv
import json

import pytest

from calc.results_file import results_json
from calc.run import calculate
from calc.trace.arithmetic import plain
from calc.trace.figures import holds
from calc.trace.substitution import Reason, bites_of, reasons_of
from tests.support import EXAMPLES, SHARED, example, numbers, recompute

pytestmark = pytest.mark.parametrize("name", EXAMPLES)


def last_digit(figure):
    return 10.0 ** (figure.digits.as_tuple().exponent + figure.power)


def test_every_printed_substitution_recomputes(name):
    values = example(name).ledger.values
    records = {
        id: record
        for id, record in json.loads(results_json(example(name)))["values"].items()
        if "line" in record
    }
    assert records
    for id, record in records.items():
        again, figure = recompute(record["line"]) * record["scale"], values[id].figure
        assert again == pytest.approx(record["value"], rel=1.001e-3, abs=1e-11), id
        assert abs(
            (1 / again if figure.reciprocal else again) - float(figure.digits) * 10.0**figure.power
        ) <= 0.500001 * last_digit(figure), id


def test_every_printed_reason_recomputes_and_is_true(name):
    for id, value in example(name).ledger.values.items():
        for reason in [*reasons_of(value), *bites_of(value)]:
            if isinstance(reason, Reason):
                assert holds(reason.left.result.number, reason.relation, reason.right.result.number), id
                for line in (reason.left, reason.right):
                    tolerance = (
                        0.500001
                        * last_digit(line.result)
                        * (line.result.number**2 if line.result.reciprocal else 1)
                    )
                    assert recompute(plain(line.numbers)) == pytest.approx(
                        line.result.number, abs=1.01 * tolerance
                    ), id


def test_every_value_leads_down_to_inputs(name):
    record = json.loads(results_json(example(name)))
    for item in [*record["values"].values(), *record["checks"].values()]:
        assert set(item.get("uses", ())) <= record["values"].keys()
        assert item.get("source") or item["cite"]


def test_every_difference_from_the_print_has_a_cause(name):
    for row in example(name).published:
        assert row.computed is not None, row.ref
        assert not row.printed or row.agrees != bool(row.cause), row.ref


def test_the_published_list_feeds_nothing_but_the_comparison(name, examples):
    copy = examples(name)
    (copy.path / "published.csv").unlink(missing_ok=True)
    assert numbers(calculate(copy.path).ledger) == pytest.approx(numbers(example(name).ledger), nan_ok=True)


def test_independently_recomputed_figures_are_met(name):
    file = SHARED / "published" / f"{name}.csv"
    if not file.exists():
        pytest.skip("the independently recomputed figures are not beside this checkout")
    ours = {row.ref: row for row in example(name).published}
    for row in csv.DictReader(file.read_text("utf-8").splitlines()):
        computed = ours[row["ref"]].computed
        assert (ours[row["ref"]].printed, ours[row["ref"]].unit) == (row["printed"], row["unit"])
        if row["tolerance"]:
            assert computed == pytest.approx(float(row["expected"]), abs=float(row["tolerance"])), row["ref"]
        elif row["expected"]:
            assert computed == row["expected"], row["ref"]
