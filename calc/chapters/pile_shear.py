"""The pile's shear strength at the storey mechanism, and its hoops."""

from dataclasses import dataclass
from typing import Annotated

from calc.chapters.analysis import Analysis
from calc.chapters.chapter import Chapter, Context
from calc.chapters.foundation import Foundation
from calc.codes.over_track import detailing, encased
from calc.codes.over_track.encased import HOOPS, PILE
from calc.inputs.fields import Number, default
from calc.inputs.project_file import ChapterInputs
from calc.members.bars import area_of_bars, bar_area, bar_strength
from calc.trace import Check, Sheet, Text, Value

_CASES = {"shear": Text("最大せん断力時", "most shear"), "tension": Text("最小軸力時", "least axial force")}


class Inputs(ChapterInputs):
    span_ratio: Annotated[Value, Number("M/(Qd)", Text("せん断スパン比", "Shear span ratio"))] = default(
        "3.0"
    )


@dataclass(frozen=True)
class PileShear:
    cases: list[Sheet]
    hoop_checks: list[Check]


def work(inputs: Inputs, context: Context) -> PileShear:
    foundation, analysis, s = context.need(Foundation), context.need(Analysis), context.sheet
    pile, hoops = foundation.pile, foundation.pile.head_hoops
    A_c = s.derive("Ac", encased.round_area(pile.diameter))
    B_e = s.derive("Be", encased.equivalent_width(pile.diameter))
    j = s.derive("rj", encased.lever_arm(B_e, pile.cover))
    bar = bar_area(s, "a1", pile.main_bars.size, "a_1", Text("主筋 1 本の断面積", "Area of one main bar"))
    p_t = s.derive("pt", encased.pile_steel_ratio(pile.main_bars.count, bar, A_c))
    leg = bar_area(s, "aw1", hoops.size, "a_w1", Text("帯筋 1 本の断面積", "Area of one hoop leg"))
    a_w = s.derive(
        "aw", area_of_bars(hoops.legs, leg), "a_w", Text("1 組の帯筋の断面積", "Area of one set of hoops")
    )
    p_w = s.derive("pw", encased.hoop_ratio(a_w, B_e, hoops.pitch))
    sigma_wy = bar_strength(
        s, "sigma_wy", pile.hoop_grade, "σ_wy", Text("帯筋の基準強度", "Design strength of the hoops")
    )

    outcome = PileShear([], [])
    for key, label in _CASES.items():
        case, forces = s.part(key, label), analysis.mechanism(key)
        sigma_0 = case.derive("sigma0", encased.pile_axial_stress(forces["N"], A_c, pile.Fc))
        Q_u = case.derive(
            "Qu", encased.pile_shear_strength(p_t, pile.Fc, inputs.span_ratio, p_w, sigma_wy, sigma_0, B_e, j)
        )
        case.check(
            "check",
            Text("杭のせん断", "Shear of the pile"),
            case.derive("demand", encased.pile_design_shear(forces["Q"])),
            "≤",
            Q_u,
            PILE,
        )
        outcome.cases.append(case)

    if s.derive("tall", detailing.tall_building(foundation.building.height)).word == detailing.NEEDED:
        pitch, length = (
            s.derive("pitch_limit", encased.head_hoop_pitch()),
            s.derive("length_limit", encased.head_length(pile.diameter, pile.length)),
        )
        outcome.hoop_checks.append(
            s.check(
                "check_pitch",
                Text("杭頭部の帯筋間隔", "Hoop spacing near the pile head"),
                hoops.pitch,
                "≤",
                pitch,
                HOOPS,
            )
        )
        outcome.hoop_checks.append(
            s.check(
                "check_length",
                Text("帯筋を密にする範囲", "Length with close hoops"),
                pile.head_length,
                "≥",
                length,
                HOOPS,
            )
        )
    return outcome


CHAPTER = Chapter(Text("杭のせん断と帯筋", "Pile shear and hoops"), Inputs, PileShear, work)
