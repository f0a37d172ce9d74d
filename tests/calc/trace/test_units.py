import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.trace import Refusal
from calc.trace.units import read_quantity


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("7500 mm", "m", 7.5),
        ("7.5m", "mm", 7500),
        ("２１ Ｎ/ｍｍ²", "N/mm2", 21),
        ("21 MPa", "N/mm2", 21),
        ("21 N/mm^2", "N/mm2", 21),
        ("210 kgf/cm2", "N/mm2", 20.593965),
        ("1 tf", "kN", 9.80665),
        ("22,290", "kN", 22290),
        ("▲4,050 kN", "kN", -4050),
        ("−3 kN・m", "kN*m", -3),
        ("3 kNm", "kN*m", 3),
        ("1/200", "rad", 0.005),
        ("1.2 %", "", 0.012),
        ("30°", "deg", 30),
        ("80 1/m", "1/m", 80),
    ],
)
def test_quantities_as_engineers_type_them(typed, unit, expected):
    assert read_quantity(typed, unit).number == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    "typed",
    [
        "nan",
        ".nan",
        "inf",
        "1e999",
        "1/0",
        "",
        "1,5 m",
        "0,500 m",
        "21 kg",
        "3 %",
        "5 mil",
        "1 2 m",
        "2 m*9**9**9",
        "5 10m",
    ],
)
def test_what_is_not_a_length_is_refused(typed):
    with pytest.raises(Refusal):
        read_quantity(typed, "m")


@given(st.text("0123456789.,-+eE/ mkN*^()%²°", max_size=12))
def test_any_text_is_read_or_refused(typed):
    try:
        assert read_quantity(typed, "m").number < float("inf")
    except Refusal as refusal:
        assert refusal.remedy.en
