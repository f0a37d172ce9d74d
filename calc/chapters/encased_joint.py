"""The column-to-pile joint as an RC encasement: bending, shear, tension and detailing."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Annotated

from calc.analysis.round_section import RoundSection
from calc.chapters.analysis import Analysis
from calc.chapters.chapter import Chapter, Context
from calc.chapters.declaration import Declaration, declared
from calc.chapters.foundation import CONCRETE, COVER
from calc.chapters.imported import mark_imported
from calc.chapters.track_storey import column_width, joint_factor
from calc.codes.over_track import encased
from calc.codes.over_track.encased import JOINT
from calc.codes.standards import over_track
from calc.codes.statics import least_of
from calc.inputs.fields import Model, Number, Part
from calc.inputs.project_file import ChapterInputs
from calc.members.bars import BAR_GRADE, MainBars, SpacedBars, bar_area, bar_diameter, bar_strength
from calc.trace import Check, Sheet, Sign, Solved, Text, Value

_FIRST, _RECHECK = Text("当初案", "first trial"), Text("再検討", "re-check")
_OTHERS = Text("当初案の寸法とするその他の接合部", "The other joints, which keep the first trial's sizes")
_MOMENT = Number("_{b}M_p", Text("ベースプレート下面の曲げモーメント", "moment under the base plate"), "kN*m")
_STRESS_BLOCK = Text(
    "円形断面の応力ブロック法（$0.85F_c$、深さは中立軸深さの 0.85 倍、圧縮縁ひずみ 0.003、鉄筋は完全弾塑性）による。",
    "By the stress block on the round section: $0.85F_c$ over 0.85 of the neutral-axis depth, edge strain 0.003, elastic-plastic bars.",
)


class Trial(Model):
    embedment: Annotated[Value, Number("L_j", Text("根入れ長さ", "embedment"), "mm", least=100, most=20000)]
    lever: Annotated[
        Value,
        Number(
            "l_r",
            Text("帯筋上端からベースプレート下面までの距離", "top hoop to the base plate's underside"),
            "mm",
            least=100,
        ),
    ]
    main_bars: Annotated[MainBars, Part(Text("主筋", "main bars"))]
    moment: Annotated[Value, _MOMENT]


class Inputs(ChapterInputs):
    diameter: Annotated[
        Value, Number("D_p", Text("根巻き径", "Diameter of the encasement"), "mm", least=300, most=6000)
    ]
    cover: Annotated[Value, COVER]
    Fc: Annotated[Value, CONCRETE]
    main_grade: Annotated[Value, BAR_GRADE, Part(Text("主筋", "main bars"))]
    hoops: Annotated[SpacedBars, Part(Text("帯筋", "hoops"))]
    hoop_grade: Annotated[Value, BAR_GRADE, Part(Text("帯筋", "hoops"))]
    first: Annotated[Trial, Part(_FIRST)]
    recheck: Annotated[Trial | None, Part(_RECHECK)] = None
    other_joints: Annotated[Declaration | None, Part(_OTHERS)] = None
    tension_moment: Annotated[
        Value, replace(_MOMENT, symbol="_{b}M_t"), Part(Text("最小軸力の柱", "least compressed column"))
    ]


@dataclass(frozen=True)
class WorkedTrial:
    given: Trial
    sheet: Sheet
    section: RoundSection
    made_of: tuple[Value, ...]
    checks: tuple[Check, Check]


@dataclass(frozen=True)
class EncasedJoint:
    """The last trial is the design."""

    trials: list[WorkedTrial]


def work(inputs: Inputs, context: Context) -> EncasedJoint:
    s = context.sheet
    given = [
        ("first", _FIRST, inputs.first),
        *([("recheck", _RECHECK, inputs.recheck)] if inputs.recheck else []),
    ]
    context.require_at_most(
        inputs.cover, inputs.diameter.number / 4, Text("根巻き径の 1/4", "a quarter of the diameter")
    )
    for _, _, trial in given:
        context.require_at_most(trial.lever, trial.embedment.number, Text("根入れ長さ", "the embedment"))
    largest = Text("最大の曲げモーメントとして入力した値", "the moment entered as the largest")
    context.require_at_most(inputs.tension_moment, given[-1][2].moment.number, largest)
    if inputs.recheck and inputs.recheck.embedment.number == inputs.first.embedment.number:
        context.require_at_most(
            inputs.first.moment,
            inputs.recheck.moment.number,
            Text("根入れ長さが同じ再検討の値", "the re-check's, at the same embedment"),
        )
    context.stop_if_refused()
    origin = Text(
        "層降伏メカニズム時の骨組解析の応力による。", "From the frame analysis, at the storey mechanism."
    )
    for moment in (inputs.tension_moment, *(trial.moment for _, _, trial in given)):
        mark_imported(moment, origin)

    D_c = column_width(context, "D_c")
    joint_factor(context)
    _shear_strength(s, inputs, D_c)
    s.derive(
        "sigma_ry",
        encased.raised_strength(
            bar_strength(
                s,
                "Fry",
                inputs.main_grade,
                "F_ry",
                Text("主筋の基準強度", "Design strength of the main bars"),
            )
        ),
    )
    trials = [_trial(s, s.part(key, label), trial, inputs) for key, label, trial in given]
    if inputs.recheck:
        for earlier, later in zip(trials[0].checks, trials[1].checks, strict=True):
            earlier.superseded_by = later
        declared(s, "check_others", _OTHERS, inputs.other_joints, JOINT)

    T_d = s.derive("Td", encased.design_tension(context.need(Analysis).mechanism("tension")["N"]))
    _tension(s, trials[-1], inputs.tension_moment, T_d)

    shortest = s.derive(
        "embedment",
        least_of([trial.given.embedment for trial in trials]),
        "h_1",
        Text("最小の根入れ長さ", "Shortest embedment"),
    )
    s.check(
        "check_embedment",
        Text("根巻きの根入れ長さ", "Embedment"),
        shortest,
        "≥",
        s.derive("least_embedment", encased.least_embedment(D_c)),
        JOINT,
    )
    s.check(
        "check_cover",
        Text("根巻きのかぶり", "Cover of the encasement"),
        inputs.diameter,
        "≥",
        s.derive("least_diameter", encased.least_diameter(D_c)),
        JOINT,
    )
    return EncasedJoint(trials)


def _shear_strength(s: Sheet, inputs: Inputs, D_c: Value) -> None:
    hoops = inputs.hoops
    B_e = s.derive("Be", encased.equivalent_width(inputs.diameter))
    b_e = s.derive("be", encased.effective_width(B_e, D_c))
    j = s.derive("rj", encased.lever_arm(B_e, inputs.cover))
    a_w = s.derive(
        "aw",
        encased.hoop_area(
            hoops.legs, bar_diameter(s, "dw", hoops.size, "d_w", Text("帯筋の公称直径", "Diameter of a hoop"))
        ),
    )
    p_w = s.derive("pw", encased.hoop_ratio(a_w, b_e, hoops.pitch))
    F_wy = bar_strength(
        s, "Fwy", inputs.hoop_grade, "F_wy", Text("帯筋の基準強度", "Design strength of the hoops")
    )
    s.derive(
        "jQu", encased.shear_strength(b_e, j, s.derive("Fcsy", encased.concrete_shear(inputs.Fc)), F_wy, p_w)
    )


def _solved(solve: Callable[[], tuple[float, float]], uses: tuple[Value, ...]) -> tuple[float | None, Solved]:
    result, residual = solve() if all(value.known for value in uses) else (None, 0.0)
    return result, Solved(over_track("4.4"), uses, _STRESS_BLOCK, residual)


def _trial(joint: Sheet, s: Sheet, trial: Trial, inputs: Inputs) -> WorkedTrial:
    bar = bar_area(s, "a1", trial.main_bars.size, "a_1", Text("主筋 1 本の断面積", "Area of one main bar"))
    made_of = inputs.diameter, inputs.cover, trial.main_bars.count, bar, joint["sigma_ry"], inputs.Fc
    diameter, cover, count, *materials = (value.number for value in made_of)
    section = RoundSection(diameter, cover, int(count), *materials)
    moment, origin = _solved(lambda: section.moment_at(0), made_of)
    M_u = s.look_up(
        "bMu",
        moment and moment / 1e6,
        "_{b}M_u",
        Text("軸力 0 の終局曲げ耐力", "Flexural strength at no axial force"),
        origin,
        "kN*m",
        places=0,
    )
    demand = s.derive("demand_M", encased.design_moment(joint["alpha"], trial.moment), "α·_{b}M_p")
    bending = s.check("check_M", Text("根巻きの曲げ", "Bending of the encasement"), demand, "≤", M_u, JOINT)
    shear = s.check(
        "check_Q",
        Text("根巻きのせん断", "Shear of the encasement"),
        s.derive("jQ", encased.design_shear(trial.moment, trial.lever)),
        "≤",
        joint["jQu"],
        JOINT,
    )
    return WorkedTrial(trial, s, section, made_of, (bending, shear))


def _tension(s: Sheet, design: WorkedTrial, moment: Value, T_d: Value) -> None:
    tension, origin = _solved(
        lambda: design.section.tension_at(moment.number * 1e6), (*design.made_of, moment)
    )
    name = Text("$_{b}M_t$ と同時に負担できる引張力", "Tension that can act with $_{b}M_t$")
    N_u = s.look_up(
        "jNu", tension and tension / 1e3, "_{j}N_u", name, origin, "kN", places=0, sign=Sign.NOT_NEGATIVE
    )
    # Strictly, since no tension at all is left where the moment alone is too much.
    s.check("check_tension", Text("根巻きの引張", "Tension of the encasement"), T_d, "<", N_u, JOINT)


CHAPTER = Chapter(
    Text("柱-杭接合部（根巻き形式）", "Column-to-pile joint, encased"), Inputs, EncasedJoint, work
)
