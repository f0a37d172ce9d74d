"""Allowable-stress checks of every girder and column, and the girders' deflection."""

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calc.analysis.frame.members import N
from calc.analysis.frame.model import Floats
from calc.chapters.chapter import Chapter, Context
from calc.chapters.frame.elastic import CASE_NAMES, Stresses
from calc.chapters.frame.grid_frame import Column, Girder
from calc.chapters.steel_members import Piece, Schedule
from calc.codes.law import allowable
from calc.codes.standards import GEOMETRY, NOTICE_1459, ORDER_90, over_track
from calc.codes.statics import greatest_of
from calc.inputs.fields import Number
from calc.inputs.project_file import ChapterInputs
from calc.members.levels import FLOOR, MARK, STOREY
from calc.trace import Check, Expr, LookedUp, Sheet, Sign, Text, Value, formula
from calc.trace.formulas import Cm

_TERMS = {"L": (Text("長期", "long-term"), slice(0, 1)), "S": (Text("短期", "short-term"), slice(1, None))}
_ENVELOPE = Text("同じ層・符号のすべての部材の最大値。", "The largest of all members of this level and mark.")


class Inputs(ChapterInputs):
    bracing: Annotated[
        Value,
        Number(
            "l_b",
            Text("大梁の圧縮フランジの支点間距離", "Unbraced length of the girders"),
            "mm",
            least=300,
            most=50000,
        ),
    ]
    buckling_factor: Annotated[
        Value,
        Number(
            "K",
            Text("柱の座屈長さの階高に対する比", "Buckling length of columns over the storey height"),
            least=1,
            most=10,
        ),
    ]
    deflection_limit: Annotated[Value, Number("", Text("たわみの制限値", "Deflection limit"), most=0.004)]
    lowest_floor_limit: Annotated[
        Value | None,
        Number("", Text("最下層の梁のたわみの制限値", "Deflection limit of the lowest girders"), most=0.004),
    ] = None


@dataclass(frozen=True)
class Checked:
    """All the members of one level and mark."""

    level: str
    mark: str
    sheet: Sheet
    checks: list[Check]

    @property
    def ratio(self) -> float:
        return max(check.ratio if check.ratio is not None else np.inf for check in self.checks)


@dataclass(frozen=True)
class MemberChecks:
    stresses: Stresses
    girders: list[Checked]
    columns: list[Checked]

    @property
    def ratios(self) -> Floats:
        """By member: the ratios in bending and in shear of its level and mark."""
        frame = self.stresses.frame
        girders, columns = (
            {(kind.level, kind.mark): kind.sheet for kind in kinds} for kinds in (self.girders, self.columns)
        )
        sheets = {girder.member: girders[girder.floor, girder.mark] for girder in frame.girders}
        sheets |= {column.member: columns[column.storey, column.mark] for column in frame.columns}
        ratios = np.zeros((len(frame.model.members), 2))
        ratios[list(sheets)] = [(s["rb"].number, s["rs"].number) for s in sheets.values()]
        return ratios

    def lines(self, axis: str) -> list[list[str]]:
        return self.stresses.frame.alike(axis, self.ratios)

    @property
    def governing_girder(self) -> Checked:
        return max(self.girders, key=lambda girder: girder.ratio)

    @property
    def governing_column(self) -> Checked:
        return max(self.columns, key=lambda column: column.ratio)


@formula(
    "δ/L",
    Text("たわみとスパンの比", "Deflection over span"),
    GEOMETRY,
    places=0,
    reciprocal=True,
    sign=Sign.NOT_NEGATIVE,
)
def deflection_ratio(delta: Cm, L: Cm) -> Expr:
    return delta / L


def work(inputs: Inputs, context: Context) -> MemberChecks:
    stresses, schedule, s = context.need(Stresses), context.need(Schedule), context.sheet
    if context.has("first-stage"):
        rule = Text("線路上空建築物の制限値", "the limit over tracks")
        context.require_at_most(inputs.deflection_limit, 1 / 300, rule)
        context.require_at_most(
            inputs.lowest_floor_limit or inputs.deflection_limit,
            1 / 500,
            Text(
                "線路階の梁の制限値 lowest_floor_limit",
                "the track storey's limit, which lowest_floor_limit gives",
            ),
        )
        context.stop_if_refused()
    one = s.derive("unity", allowable.unity())
    girders: dict[tuple[str, str], list[Girder]] = defaultdict(list)
    columns: dict[tuple[str, str], list[Column]] = defaultdict(list)
    for girder in stresses.frame.girders:
        girders[girder.floor, girder.mark].append(girder)
    for column in stresses.frame.columns:
        columns[column.storey, column.mark].append(column)
    return MemberChecks(
        stresses,
        [_girders(s, girders[end.level, end.mark], schedule, stresses, inputs, one) for end in schedule.ends],
        [
            _columns(s, columns[piece.level, piece.mark], piece, schedule, stresses, inputs, one)
            for piece in schedule.columns
        ],
    )


def _girders(
    sheet: Sheet, members: list[Girder], schedule: Schedule, stresses: Stresses, inputs: Inputs, one: Value
) -> Checked:
    floor, mark, forces = members[0].floor, members[0].mark, stresses.solved.forces
    s, put = (
        sheet.part(f"girders.{floor}", FLOOR.of(floor)).part(mark, MARK.of(mark)),
        stresses.recorder.told(_ENVELOPE).put,
    )
    peaks: dict[str, list[Floats]] = {"end": [], "centre": []}
    sags = []
    for girder in members:
        span = stresses.frame.span(girder.member)
        x, reach = span.places(), span.member.haunch[0] if span.member.haunch else 0
        both = np.abs([(span.moment(x, ends), span.shear(x, ends)) for ends in forces[:, girder.member, 1:3]])
        from_face = np.minimum(x, span.length - x)
        peaks["end"].append(both[:, :, from_face <= reach + 1e-9].max(axis=2))
        peaks["centre"].append(both[:, :, from_face >= min(reach, span.length / 2) - 1e-9].max(axis=2))
        sags.append((abs(span.deflection(forces[0, girder.member, 1:3])), span.length))

    parts = []
    for kind, label in (("end", Text("端部", "end")), ("centre", Text("中央", "centre"))):
        parts.append(part := s.part(kind, label))
        for term, (name, cases) in _TERMS.items():
            moment, shear = np.max(peaks[kind], axis=0)[cases].max(axis=0)
            put(
                part,
                f"M{term}",
                moment,
                f"M_{term}",
                Text("{term}の曲げモーメント", "Moment, {term}").format(term=name),
                "kN*m",
            )
            put(
                part,
                f"Q{term}",
                shear,
                f"Q_{term}",
                Text("{term}のせん断力", "Shear, {term}").format(term=name),
                "kN",
            )
        _girder_section(part, schedule.piece(kind, floor, mark), inputs.bracing)
    bending, shear = (
        s.derive(key, greatest_of([part[key] for part in parts], 2), parts[0][key].symbol, parts[0][key].name)
        for key in ("rb", "rs")
    )
    sag, length = sags[int(np.argmax([round(sag / length, 9) for sag, length in sags]))]
    delta = put(
        s, "delta", 100 * sag, "δ", Text("長期の中央のたわみ", "Long-term deflection at midspan"), "cm", 2
    )
    share = s.derive(
        "sag",
        deflection_ratio(
            delta,
            stresses.recorder.put(s, "L", length, "L", Text("その梁の内法スパン", "Its clear span"), "m", 2),
        ),
    )
    limit = (members[0].storey == "1" and inputs.lowest_floor_limit) or inputs.deflection_limit
    checks = [
        s.check("check_bending", Text("大梁の曲げ", "Girder in bending"), bending, "≤", one, ORDER_90),
        s.check("check_shear", Text("大梁のせん断", "Girder in shear"), shear, "≤", one, ORDER_90),
        s.check(
            "check_deflection",
            Text("大梁のたわみ", "Girder's deflection"),
            share,
            "≤",
            limit,
            over_track("5.3") if inputs.lowest_floor_limit else NOTICE_1459,
        ),
    ]
    _bracing(s, schedule.piece("centre", floor, mark), schedule.spans_of(mark), inputs.bracing)
    return Checked(floor, mark, s, checks)


def _bracing(s: Sheet, piece: Piece, spans: list[Value], l_b: Value) -> None:
    """Ranks by width and thickness hold only for a girder that cannot buckle sideways first."""
    L = s.derive("span", greatest_of(spans, 2), "L_0", Text("最大のスパン", "Longest span"))
    braces = s.look_up(
        "braces",
        max(math.ceil(round(1000 * L.number / l_b.number, 9)) - 1, 0),
        "n",
        Text("横補剛の数", "Number of braces"),
        LookedUp(GEOMETRY, (L, l_b)),
        sign=Sign.NOT_NEGATIVE,
    )
    slenderness = s.derive(
        "lambda_y", allowable.weak_slenderness(L, piece.section.flange, piece.section.B, piece.sheet["A"])
    )
    limit = s.derive("lambda_limit", allowable.braced_slenderness(piece.sheet["F"], braces))
    s.check(
        "check_bracing",
        Text("保有耐力横補剛", "Lateral bracing for the plastic moment"),
        slenderness,
        "≤",
        limit,
        allowable.braced_slenderness.cite,
    )


def _girder_section(s: Sheet, piece: Piece, l_b: Value) -> None:
    H, B, t_w, t_f, F = (
        piece.section.H,
        piece.section.B,
        piece.section.web,
        piece.section.flange,
        piece.sheet["F"],
    )
    critical, i = (
        s.derive("Lambda", allowable.critical_slenderness(F)),
        s.derive("i", allowable.flange_radius(B, t_f, H, t_w)),
    )
    f_b = s.derive("fb", allowable.bending(F, l_b, i, critical, H, B, t_f))
    s.derive("rb", allowable.bending_ratio(s["ML"], s["MS"], piece.sheet["Z"], f_b))
    s.derive(
        "rs",
        allowable.shear_ratio(
            s["QL"],
            s["QS"],
            s.derive("Aw", allowable.web_area(H, t_f, t_w)),
            s.derive("fs", allowable.shear(F)),
        ),
    )


def _columns(
    sheet: Sheet,
    members: list[Column],
    piece: Piece,
    schedule: Schedule,
    stresses: Stresses,
    inputs: Inputs,
    one: Value,
) -> Checked:
    s = sheet.part(f"columns.{piece.level}", STOREY.of(piece.level)).part(piece.mark, MARK.of(piece.mark))
    A, Z, F = (piece.sheet[key] for key in ("A", "Z", "F"))
    slenderness = s.derive(
        "lambda",
        allowable.slenderness(
            inputs.buckling_factor, schedule.building.storeys[piece.level].height, piece.sheet["I"], A
        ),
    )
    f_c = s.derive(
        "fc", allowable.compression(F, slenderness, s.derive("Lambda", allowable.critical_slenderness(F)))
    )
    f_b = s.derive("fb", allowable.tension(F), "f_b", Text("長期許容曲げ応力度", "Allowable bending"))
    indices, ratios = [column.member for column in members], []
    for (term, (name, cases)), rule in zip(
        _TERMS.items(), (allowable.long_term_column_ratio, allowable.short_term_column_ratio), strict=True
    ):
        forces = np.abs(stresses.solved.forces[cases][:, indices])
        # By case, member and end: the same sum as the formula's, to find where it is greatest.
        use = forces[:, :, [N]] * 10 / (A.number * f_c.number) + (
            forces[:, :, 1:3] + forces[:, :, 3:5]
        ) * 1000 / (Z.number * f_b.number)
        case, member, end = np.unravel_index(np.argmax(use.round(9)), use.shape)
        place = Text("{point} の{end}、{case}。", "At the {end} of {point}, {case}.").format(
            point="-".join(members[member].point),
            end=Text("柱頭", "head") if end else Text("柱脚", "foot"),
            case=CASE_NAMES[cases][case],
        )
        put, part, worst = stresses.recorder.told(place).put, s.part(term, name), forces[case, member]
        axial = put(part, "N", worst[N], "N", Text("軸力", "Axial force"), "kN")
        M_x, M_y = (
            put(
                part,
                f"M{axis}",
                worst[first + end],
                f"M_{axis}",
                Text(f"{axis.upper()} 方向の曲げモーメント", f"Moment in {axis.upper()}"),
                "kN*m",
            )
            for axis, first in (("x", 1), ("y", 3))
        )
        ratios.append(part.derive("r", rule(axial, M_x, M_y, A, Z, f_c, f_b)))
        shear = np.abs(
            [
                stresses.frame.shears(each, indices, axis)
                for each in stresses.solved.forces[cases]
                for axis in "XY"
            ]
        ).max()
        stresses.recorder.told(_ENVELOPE).put(
            s,
            f"Q{term}",
            shear,
            f"Q_{term}",
            Text("{term}のせん断力", "Shear, {term}").format(term=name),
            "kN",
        )
    combined = s.derive(
        "rb", greatest_of(ratios, 2), "r_b", Text("軸力と曲げの検定比", "Ratio in axial force and bending")
    )
    in_shear = s.derive(
        "rs",
        allowable.shear_ratio(
            s["QL"], s["QS"], s.derive("Aw", allowable.box_shear_area(A)), s.derive("fs", allowable.shear(F))
        ),
    )
    checks = [
        s.check(
            "check_bending",
            Text("柱の軸力と曲げ", "Column in axial force and bending"),
            combined,
            "≤",
            one,
            ORDER_90,
        ),
        s.check("check_shear", Text("柱のせん断", "Column in shear"), in_shear, "≤", one, ORDER_90),
    ]
    return Checked(piece.level, piece.mark, s, checks)


CHAPTER = Chapter(Text("柱・梁の断面検定", "Checks of columns and girders"), Inputs, MemberChecks, work)
