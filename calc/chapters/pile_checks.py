"""Bearing capacity of the piles, and their sections under allowable stresses."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calc.analysis.frame.members import N
from calc.analysis.round_section import RoundSection
from calc.chapters.chapter import Chapter, Context
from calc.chapters.first_stage import FirstStage
from calc.chapters.foundation import Foundation
from calc.chapters.frame.elastic import CASE_NAMES, Stresses
from calc.chapters.frame.grid_frame import Point
from calc.chapters.frame_model import FrameModel
from calc.chapters.soil import LAYER, SAND
from calc.codes import foundations
from calc.codes.law import allowable, piles
from calc.codes.over_track import encased
from calc.codes.standards import AIJ_RC, NOTICE_1113
from calc.codes.statics import greatest_of
from calc.inputs.fields import Number, default
from calc.inputs.project_file import ChapterInputs
from calc.members.bars import bar_diameter
from calc.trace import Sheet, Sign, Solved, Text, Value

_CRACKED = Text(
    "コンクリートの引張を無視した弾性の断面解析による。",
    "By elastic analysis of the section, with no tension in the concrete.",
)


class Inputs(ChapterInputs):
    offset: Annotated[
        Value, Number("e", Text("杭の偏心", "Offset of the pile"), "m", Sign.NOT_NEGATIVE, most=1)
    ] = default("0.1 m")
    modular_ratio: Annotated[Value, Number("n", Text("ヤング係数比", "Modular ratio"), least=5, most=20)] = (
        default("15")
    )
    unit_weight: Annotated[
        Value, Number("γ_p", Text("杭の単位体積重量", "Unit weight of the pile"), "kN/m3", least=14, most=26)
    ] = default("24 kN/m3")
    friction_from: Annotated[
        Value,
        Number(
            "z_f",
            Text("周面摩擦を考慮する上端の深度", "Depth from which friction counts"),
            "m",
            Sign.NOT_NEGATIVE,
        ),
    ]


@dataclass(frozen=True)
class PileChecks:
    layers: list[Sheet]
    terms: list[Sheet]


def work(inputs: Inputs, context: Context) -> PileChecks:
    stresses, foundation, s = context.need(Stresses), context.need(Foundation), context.sheet
    modelled = context.need(FrameModel).parts.pile
    if modelled is None:
        context.refuse(
            (),
            Text("骨組モデルに杭がありません。", "The frame model has no piles."),
            Text(
                "「base: piles」とするか、この章を削除してください。",
                'Write "base: piles", or remove this chapter.',
            ),
        )
    context.stop_if_refused()
    assert modelled is not None
    pile, directions = foundation.pile, context.need(FirstStage).directions.values()
    alpha = s.derive(
        "alpha",
        greatest_of([direction["alpha"] for direction in directions], 3),
        "α",
        Text("偏心による補正率の最大値", "Largest correction for eccentricity"),
    )
    layers = _bearing(context, inputs, foundation, stresses, alpha)

    one, F = s.derive("unity", allowable.unity()), modelled.sheet["F"]
    f_c = s.derive("fc", piles.concrete_compression(pile.Fc))
    f_t = s.derive(
        "ft",
        piles.bar_stress(
            F,
            bar_diameter(
                s, "db", pile.main_bars.size, "d_b", Text("主筋の公称直径", "Diameter of a main bar")
            ),
        ),
    )
    terms = [s.part("long", Text("長期", "long-term")), s.part("short", Text("短期", "short-term"))]
    for term, cases, rule, bars in zip(
        terms, ([0], [1, 2, 3, 4]), (piles.long_term_ratio, piles.short_term_ratio), (f_t, F), strict=True
    ):
        limits = (f_c.number * (2 if cases[0] else 1), bars.number)
        sigma_c, sigma_s = _governing_section(
            term, cases, limits, stresses, modelled.section, modelled.sheet["Mu"].uses, inputs, alpha
        )
        term.check(
            "check",
            Text("杭の断面", "Pile section"),
            term.derive("r", rule(sigma_c, f_c, sigma_s, bars)),
            "≤",
            one,
            NOTICE_1113,
        )

    frame, members = (
        stresses.frame,
        [member for pile_members in stresses.frame.piles.values() for member in pile_members],
    )
    shears = [
        np.hypot(*(frame.shears(forces, members, axis) for axis in "XY")).max()
        for forces in (stresses.solved.forces[0], *stresses.seismic_forces[1:])
    ]
    Q_L = stresses.recorder.put(
        s, "QL", shears[0], "Q_L", Text("長期の最大せん断力", "Largest long-term shear"), "kN"
    )
    Q_E = stresses.recorder.put(
        s, "QE", np.max(shears[1:]), "Q_E", Text("地震時の最大せん断力", "Largest seismic shear"), "kN"
    )
    ratio = piles.shear_ratio(
        Q_L,
        alpha,
        Q_E,
        s.derive("Ac", encased.round_area(pile.diameter)),
        s.derive("fs", piles.concrete_shear(pile.Fc)),
    )
    s.check(
        "check_shear",
        Text("杭の許容せん断力", "Allowable shear of the pile"),
        s.derive("rs", ratio),
        "≤",
        one,
        NOTICE_1113,
    )
    return PileChecks(layers, terms)


def _bearing(
    context: Context, inputs: Inputs, foundation: Foundation, stresses: Stresses, alpha: Value
) -> list[Sheet]:
    s, pile, layers = context.sheet, foundation.pile, []
    tip, width = pile.length.number, pile.diameter.number / 1000
    if foundation.layers[-1].given.bottom.number < tip + width - 1e-9:
        fault = Text(
            "土層が、杭先端から杭径の深さまでありません。",
            "The log does not reach one diameter below the pile's tip.",
        )
        context.refuse(
            pile.length,
            fault,
            Text("先端より下の土層を入力してください。", "Enter the ground below the tip."),
        )
        context.stop_if_refused()
    near_tip = [
        layer.given.N
        for layer in foundation.layers
        if layer.top.number < tip + width and layer.given.bottom.number > tip - width
    ]
    q_p = s.derive("qp", piles.tip_pressure(near_tip))
    for layer in foundation.layers:
        if max(layer.top.number, inputs.friction_from.number) < min(layer.given.bottom.number, tip):
            layers.append(sheet := s.part(f"layers.{layer.name}", LAYER.of(layer.name)))
            sheet.derive(
                "tau",
                piles.sand_friction(layer.given.N)
                if layer.given.soil.word == SAND or not layer.given.cu
                else piles.clay_friction(layer.given.cu),
            )
            sheet.derive(
                "L",
                foundations.friction_length(layer.top, layer.given.bottom, inputs.friction_from, pile.length),
            )
    R_F = s.derive(
        "RF",
        piles.shaft_friction(
            [layer["tau"] for layer in layers], [layer["L"] for layer in layers], pile.diameter
        ),
    )
    W_p = s.derive("Wp", foundations.pile_weight(pile.diameter, pile.length, inputs.unit_weight))
    long_term = s.derive("RaL", piles.long_term_capacity(q_p, pile.diameter, R_F, W_p))
    s.check(
        "check_long_bearing",
        Text("杭の長期支持力", "Long-term bearing"),
        stresses.sheet["pile_load"],
        "≤",
        long_term,
        NOTICE_1113,
    )
    pairs = [(base["NL"], base[f"N{axis}"]) for base in stresses.bases.values() for axis in "XY"]
    N_L, N_E = pairs[
        int(np.argmax([round(held.number + alpha.number * change.number, 3) for held, change in pairs]))
    ]
    load = s.derive(
        "NS",
        piles.design_axial_force(N_L, alpha, N_E),
        "N_S",
        Text("短期の最大軸力", "Largest short-term load"),
    )
    s.check(
        "check_short_bearing",
        Text("杭の短期支持力", "Short-term bearing"),
        load,
        "≤",
        s.derive("RaS", piles.short_term_capacity(q_p, pile.diameter, R_F, W_p)),
        NOTICE_1113,
    )
    return layers


def _governing_section(
    s: Sheet,
    cases: list[int],
    limits: tuple[float, float],
    stresses: Stresses,
    section: RoundSection,
    made_of: tuple[Value, ...],
    inputs: Inputs,
    alpha: Value,
) -> tuple[Value, Value]:
    """Finds the pile and case whose stresses are nearest their limits, and traces that one."""
    frame, long_term = stresses.frame, stresses.solved.forces[0]

    def forces(point: Point, case: int) -> tuple[float, float, float, float]:
        pile, added = frame.piles[point], stresses.seismic_forces[case]
        M_L, M_E = (
            np.hypot(*(frame.moments(each, pile, axis) for axis in "XY")).ravel()
            for each in (long_term, added)
        )
        place = np.argmax(M_L + alpha.number * M_E)
        return -long_term[pile[0], N], -added[pile[0], N], M_L[place], M_E[place]

    def stressed(axial: float, moment: float) -> tuple[float, float, float]:
        known = np.isfinite(axial + moment)
        return (
            section.working_stresses(axial * 1e3, moment * 1e6, inputs.modular_ratio.number)
            if known
            else (np.nan, np.nan, 0)
        )

    def use(N_L: float, N_E: float, M_L: float, M_E: float) -> float:
        axial = N_L + alpha.number * N_E
        return float(
            np.max(
                np.divide(
                    stressed(axial, M_L + alpha.number * M_E + abs(axial) * inputs.offset.number)[:2], limits
                )
            )
        )

    candidates = [(point, case) for point in frame.piles for case in cases]
    point, case = candidates[
        int(np.argmax(np.round([use(*forces(*candidate)) for candidate in candidates], 6)))
    ]
    N_L, N_E, M_L, M_E = forces(point, case)
    place = Text(
        "最も厳しい杭 {point}、{case}。曲げは 2 方向の合成値とする。",
        "For the governing pile, {point}, {case}; moments are resultants of both directions.",
    )
    put = stresses.recorder.told(place.format(point="-".join(point), case=CASE_NAMES[case])).put
    axial = put(s, "NL", N_L, "N_L", Text("長期の軸力", "Long-term axial force"), "kN", sign=Sign.ANY)
    held = put(s, "ML", M_L, "M_L", Text("長期の曲げモーメント", "Long-term moment"), "kN*m")
    if case:
        axial = s.derive(
            "N",
            piles.design_axial_force(
                axial,
                alpha,
                put(s, "NE", N_E, "N_E", Text("地震時の軸力", "Seismic axial force"), "kN", sign=Sign.ANY),
            ),
        )
        moment = s.derive(
            "M",
            piles.short_term_moment(
                held,
                alpha,
                put(s, "ME", M_E, "M_E", Text("地震時の曲げモーメント", "Seismic moment"), "kN*m"),
                axial,
                inputs.offset,
            ),
        )
    else:
        moment = s.derive("M", piles.long_term_moment(held, axial, inputs.offset))
    concrete, bars, residual = stressed(axial.number, moment.number)
    origin = Solved(AIJ_RC, (axial, moment, inputs.modular_ratio, *made_of[:4]), _CRACKED, residual)
    return (
        s.look_up(
            "sigma_c",
            concrete,
            "σ_c",
            Text("コンクリートの最大圧縮応力度", "Greatest compression of the concrete"),
            origin,
            "N/mm2",
            places=2,
            sign=Sign.NOT_NEGATIVE,
        ),
        s.look_up(
            "sigma_s",
            bars,
            "σ_s",
            Text("主筋の最大応力度", "Greatest stress of the bars"),
            origin,
            "N/mm2",
            places=0,
        ),
    )


CHAPTER = Chapter(Text("杭の支持力と断面検定", "Bearing and sections of the piles"), Inputs, PileChecks, work)
