"""Whatever way a thing is saved, it reads the same; and no input gives a traceback."""

import csv
import math
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from calc.inputs.characters import decode
from calc.trace import InputError, Refusal
from calc.trace.units import read_quantity, unit_in
from tests.calc.inputs.saving import Fixed, Free, as_text, as_workbook, read

WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
ENCODINGS = st.sampled_from(["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be"])
LINE_ENDS = st.sampled_from(["\n", "\r\n", "\r"])
NUMBERS = st.decimals(-99_999, 99_999, places=2)
MARKS = st.sampled_from(["C1", "NO", "1E2", "2-1", "柱A", "N", "m", "010", "表1"])
FORCES = st.dictionaries(MARKS, NUMBERS, min_size=1, max_size=4)
quick = settings(max_examples=120)


@st.composite
def typed(draw, number, grouped=True):
    text = format(abs(number), ",f" if grouped and draw(st.booleans()) else "f")
    text = draw(st.sampled_from(["-", "−", "▲", "△"])) * (number < 0) + text
    return text.translate(WIDE) if draw(st.booleans()) else text


@st.composite
def saved(draw, forces, keys, names):
    """``keys`` gives the spellings of each key's heading; a first of two is the storey."""
    separator = draw(st.sampled_from([",", "\t", ";", "xlsx"]))
    unit, scale = draw(st.sampled_from([("kN", 1), ("N", 1000), ("ｋＮ", 1)]))
    key_names, name = [draw(st.sampled_from(key)) for key in keys], draw(st.sampled_from(names))
    unit = draw(st.sampled_from(["[{}]", "({})", "（{}）"])).format(unit)
    head = draw(
        st.sampled_from([[[*key_names, f"{name} {unit}"]], [[*key_names, name], [""] * len(keys) + [unit]]])
    )
    rows = []
    for mark, force in forces.items():
        storey = [draw(st.sampled_from(["3", "3F", "３階", "3f"]))] * (len(keys) - 1)
        as_number = separator == "xlsx" and draw(st.booleans())
        rows.append(
            [
                *storey,
                mark,
                float(force * scale) if as_number else draw(typed(force * scale, separator != ";")),
            ]
        )
        rows += [[]] * draw(st.integers(0, 1))
    margin = [""] * draw(st.integers(0, 2))
    table = draw(st.sampled_from([[], [["柱リスト"], []]])) + [
        [*margin, *row, *margin] for row in head + rows
    ]
    if separator == "xlsx":
        return as_workbook(table)
    text = as_text(table, separator, quoting=draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])))
    text = draw(st.sampled_from(["", f"sep={separator}\n"])) + text
    return text.replace("\n", draw(LINE_ENDS)).encode(draw(ENCODINGS))


@quick
@given(FORCES, st.data())
def test_a_table_survives_every_way_of_saving(forces, data):
    keys = [["storey", "階", "STOREY"], ["mark", "符号", "Ｍａｒｋ"]]
    content = data.draw(saved(forces, keys, ["N", "n", "軸力", "Axial Force"]))
    assert read(content) == {f"3.{mark}.N": float(force) for mark, force in forces.items()}


@quick
@given(FORCES, st.data())
def test_so_does_one_with_free_columns(forces, data):
    found = read(data.draw(saved(forces, [["部材", "name"]], ["P"])), Free)
    assert found in (
        {f"{mark}.P": float(force * scale) for mark, force in forces.items()} for scale in (1, 1000)
    )


@quick
@given(FORCES, ENCODINGS, LINE_ENDS, st.data())
def test_yaml_survives_notepad(forces, encoding, end, data):
    forms = st.sampled_from(
        ["  {}: {{P: {} kN}}\n", "  {}:\n    P: {}\u3000kN  # 軸力\n", '  "{}":\n      P:\t"{}kN"\n']
    )
    lines = (data.draw(forms).format(mark, data.draw(typed(force))) for mark, force in forces.items())
    content = f"rows:\n{''.join(lines)}".replace("\n", end).encode(encoding)
    assert read("", Free, decode(content)) == {f"{mark}.P": float(force) for mark, force in forces.items()}


@given(NUMBERS, st.sampled_from([("m", 1000), ("ｃｍ", 10), (" MM", 1)]), st.data())
def test_a_quantity_is_the_same_float_however_it_is_typed(number, unit, data):
    assert read_quantity(data.draw(typed(number)) + unit[0], "mm").number == float(number * Decimal(unit[1]))


def soup(*pieces):
    return st.lists(st.sampled_from(pieces) | st.characters(), max_size=14).map("".join)


@given(soup(*"019.,/-e²()*^% ", "m", "kN", "e999", "1/", "nan"))
def test_any_text_is_a_finite_quantity_or_refused(text):
    try:
        assert math.isfinite(read_quantity(text, unit_in(text)).number)
    except Refusal as refusal:
        assert refusal.fault.ja and refusal.remedy.en


def reads_or_tells(*arguments):
    try:
        return isinstance(read(*arguments), dict)
    except InputError as error:
        return all(problem.source.line and problem.remedy.ja for problem in error.problems)


@given(
    st.sampled_from([b"", b"storey,mark,N [kN],note\n", b"\xff\xfe", b"PK\x03\x04"]),
    st.binary(max_size=40)
    | soup(*',,,;\t\n\n"1〃', "C1", "290", "kN", "[m]", "sep=").map(
        lambda text: text.encode(errors="replace")
    ),
    st.sampled_from([Fixed, Free]),
)
def test_any_bytes_are_a_table_or_refused(start, rest, model):
    assert reads_or_tells(start + rest, model)


@given(soup(*'{}[],:\n\t"!?|>%#1：', ": ", "- ", "  ", "&a ", "*a", "<<", "---\n", "\\U", "rows: "))
def test_any_text_is_yaml_or_refused(text):
    assert reads_or_tells("", Free, f"rows: {text}") and reads_or_tells("", Free, text)
