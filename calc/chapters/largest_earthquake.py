"""The largest earthquake: what the track storey can take, against its response to each spectrum."""

from dataclasses import dataclass
from typing import Annotated

from calc.chapters.chapter import Chapter, Context
from calc.chapters.declaration import Declaration, declared
from calc.chapters.imported import mark_imported
from calc.chapters.second_stage import SecondStage
from calc.chapters.track_columns import BUCKLING_FACTOR, STRUCTURAL_HEIGHT, TrackColumns
from calc.chapters.track_storey import refuse_unlikely_height, track_columns, track_girders
from calc.codes.over_track import deformation, detailing
from calc.codes.over_track.deformation import COMPARISON
from calc.codes.over_track.stages import BEAM_YIELDS
from calc.codes.standards import over_track
from calc.codes.statics import greatest_of, least_of
from calc.inputs.fields import Choice, Key, Model, Number, Part, Table, Wording, among, default
from calc.inputs.project_file import ChapterInputs
from calc.members.grid import DIRECTION
from calc.members.levels import MARK, STOREY, TRACK_STOREY
from calc.trace import Sheet, Sign, Text, Value, Word
from calc.trace.entry import choose_word

ORIGINAL, REVISED = (
    Word("2009", Text("2009 年版", "2009")),
    Word("2014", Text("2014 年の運用変更", "2014 revision")),
)
TIME_HISTORY, OTHER_METHOD = (
    Word("time-history", Text("時刻歴解析", "time history")),
    Word("other", Text("その他の方法", "another method")),
)
SPECTRUM = Key(
    "spectrum",
    Text("スペクトル", "spectrum"),
    Text("スペクトル {key}", "spectrum {key}"),
    lambda text: choose_word(text, among(["I", "II"])).key,
)
_PILES = Text("最大級地震動で杭が圧壊しないこと", "The piles do not crush in the largest earthquake")
_CAPACITY = Text("線路階の変形性能", "Deformation capacity of the track storey")


class Response(Model):
    total: Annotated[
        Value | None, Number("δ_r", Text("杭の変形を含む最大応答変形量", "peak drift with the pile"), "cm")
    ] = None
    drift: Annotated[
        Value | None,
        Number("_{r}δ", Text("線路階の最大応答層間変形量", "peak drift of the track storey"), "cm"),
    ] = None
    cumulative: Annotated[
        Value | None,
        Number(
            "Σ_{a}δ_p",
            Text("杭の変形を含む応答累積塑性変形量", "cumulative plastic drift with the pile"),
            "cm",
            Sign.NOT_NEGATIVE,
        ),
    ] = None
    beta: Annotated[
        Value | None,
        Number(
            "β",
            Text("初発ヒンジ時の線路階の層間変形比率", "the storey's own share at the first hinge"),
            most=1,
        ),
    ] = None


class Skeleton(Model):
    W: Annotated[Value, Number("m_i", Text("重量", "weight"), "kN")]
    K1: Annotated[Value, Number("K_1", Text("初期剛性", "initial stiffness"), "kN/cm")]
    Q1: Annotated[Value, Number("Q_1", Text("第 1 折れ点の層せん断力", "shear at the first break"), "kN")]
    Q2: Annotated[Value, Number("Q_2", Text("第 2 折れ点の層せん断力", "shear at the second break"), "kN")]
    alpha1: Annotated[
        Value, Number("α_1", Text("第 2 勾配の比 $K_2/K_1$", "second slope, $K_2/K_1$"), most=1)
    ]
    alpha2: Annotated[
        Value,
        Number(
            "α_2", Text("第 3 勾配の比 $K_3/K_1$", "third slope, $K_3/K_1$"), sign=Sign.NOT_NEGATIVE, most=1
        ),
    ]


class Inputs(ChapterInputs):
    edition: Annotated[Value, Choice("", Text("適用する版", "Edition applied"), (REVISED, ORIGINAL))] = (
        default(REVISED.key)
    )
    method: Annotated[
        Value,
        Choice("", Text("応答量の推定方法", "How the response was found"), (TIME_HISTORY, OTHER_METHOD)),
    ]
    origin: Annotated[Wording, Part(Text("応答解析の出所と条件", "The program, the model and the motions"))]
    model: Annotated[dict[str, dict[str, Skeleton]], Table(DIRECTION, STOREY)] = {}
    responses: Annotated[dict[str, dict[str, Response]], Table(DIRECTION, SPECTRUM)]
    axial_ratio: Annotated[
        Value | None,
        Number(
            "N/N_0",
            Text("柱の軸力比（計算値より大きくとる場合）", "Axial ratio, if taken above the computed one"),
            most=1,
        ),
    ] = None
    length: Annotated[Value, STRUCTURAL_HEIGHT]
    buckling_factor: Annotated[Value, BUCKLING_FACTOR]
    pile_hinges: Annotated[Declaration | None, Part(_PILES)] = None


@dataclass(frozen=True)
class Assessment:
    """One direction: the members that were rated, and the comparison under each spectrum."""

    second_stage: Sheet
    sheet: Sheet
    members: list[Sheet]
    spectra: dict[str, Sheet]


@dataclass(frozen=True)
class LargestEarthquake:
    method: Value
    directions: dict[str, Assessment]


def work(inputs: Inputs, context: Context) -> LargestEarthquake:
    stage, s = context.need(SecondStage), context.sheet
    building = stage.schedule.building
    for axis, storeys in inputs.model.items():
        context.require_rows(("model", axis), storeys, STOREY, building.storeys)
    refuse_unlikely_height(context, inputs.length)
    for response in (response for responses in inputs.responses.values() for response in responses.values()):
        if response.drift and response.total:
            context.require_at_most(
                response.drift, response.total.number, Text("杭の変形を含む値", "the drift with the pile")
            )
    context.stop_if_refused()
    mark_imported({"model": inputs.model, "responses": inputs.responses}, inputs.origin)
    s.derive("ar", deformation.drift_growth(building.inputs.ground_beams))

    outcome = LargestEarthquake(inputs.method, {})
    for axis, direction in stage.directions.items():
        sheet, delta_y = s.part(axis, DIRECTION.of(axis)), stage.analysis.track(axis)["yield_drift"]
        given = inputs.responses.get(axis, {})
        spectra = ["II"] if inputs.edition.word == ORIGINAL and "I" not in given else ["I", "II"]
        assessment = Assessment(
            direction.sheet, sheet, [], {name: sheet.part(name, SPECTRUM.of(name)) for name in spectra}
        )
        mode = direction.sheet["mode"]
        capacity: Value | None
        if mode.word == BEAM_YIELDS:
            capacity = _girder_capacity(assessment, axis, delta_y, inputs.edition, context)
        else:
            capacity = _column_capacity(assessment, delta_y, inputs, context) if mode.known else None
        for name, spectrum in assessment.spectra.items():
            _compare(
                spectrum,
                capacity,
                given.get(name),
                by_cumulative=mode.word == BEAM_YIELDS and inputs.edition.word == REVISED,
            )
        outcome.directions[axis] = assessment
    declared(s, "check_piles", _PILES, inputs.pile_hinges, over_track("8.2.4"))
    return outcome


def _column_capacity(
    assessment: Assessment, delta_y: Value, inputs: Inputs, context: Context
) -> Value | None:
    """None unless every column is filled: the formula is for filled tubes."""
    s, columns = assessment.sheet, track_columns(context)
    if not all(column.fill for column in columns):
        return None
    l_k = s.derive("lk", detailing.buckling_length(inputs.buckling_factor, inputs.length))
    for column in columns:
        assert column.fill is not None
        member, B = s.part(column.mark, MARK.of(column.mark)), column.section.B
        n = context.need(TrackColumns).columns[column.mark]["axial_ratio"]
        if inputs.axial_ratio:
            n = member.derive(
                "n",
                greatest_of([inputs.axial_ratio, n], 2),
                "n_u",
                Text("変形性能に用いる軸力比", "Axial ratio taken"),
            )
        R_alpha = member.derive("Ralpha", deformation.concrete_factor(column.fill))
        gamma_r = member.derive("gamma_r", deformation.length_factor(l_k, B))
        member.derive(
            "Ru",
            deformation.rotation_capacity(gamma_r, n, column.section.flange, B, R_alpha),
        )
        assessment.members.append(member)
    R_u = s.derive(
        "Ru",
        least_of([member["Ru"] for member in assessment.members], 4),
        "R_{u,min}",
        Text("保有部材角の最小値", "Least rotation capacity"),
    )
    height = context.need(SecondStage).schedule.building.storeys[TRACK_STOREY].height
    return s.derive("du", deformation.column_drift_capacity(R_u, height, context.sheet["ar"], delta_y))


def _girder_capacity(
    assessment: Assessment, axis: str, delta_y: Value, edition: Value, context: Context
) -> Value:
    s, E = assessment.sheet, context.need(SecondStage).schedule.E
    modulus, strain = (
        s.derive("hardening", deformation.hardening()),
        s.derive("plateau", deformation.plateau()),
    )
    for girder in track_girders(context, axis):
        member, section, F = s.part(girder.mark, MARK.of(girder.mark)), girder.section, girder.sheet["F"]
        alpha_f = member.derive("alpha_f", deformation.flange_compactness(E, F, section.flange, section.B))
        alpha_w = member.derive(
            "alpha_w", deformation.web_compactness(E, F, section.web, section.H, section.flange)
        )
        member.derive(
            "m_eta",
            deformation.member_ductility(
                member.derive("s", deformation.stress_rise(alpha_f, alpha_w)), modulus, strain
            ),
        )
        assessment.members.append(member)
    name = Text("部材の累積塑性変形性能の最小値", "Least cumulative ductility of the members")
    least = s.derive(
        "m_eta", least_of([member["m_eta"] for member in assessment.members], 2), "_{m}η_min", name
    )
    gains = [
        s.derive(key, rule())
        for key, rule in (
            ("ap", deformation.panel_gain),
            ("ab", deformation.bauschinger_gain),
            ("ad", deformation.frame_gain),
        )
    ]
    eta = s.derive(
        "r_eta",
        deformation.storey_ductility(
            s.derive("share", deformation.member_share()), context.sheet["ar"], least, *gains
        ),
    )
    if edition.word == REVISED:
        return s.derive("dp", deformation.cumulative_capacity(eta, delta_y))
    return s.derive(
        "du",
        deformation.girder_drift_capacity_2009(
            s.derive("mu", deformation.ductility_factor_2009(eta)), delta_y
        ),
    )


def _compare(s: Sheet, capacity: Value | None, response: Response | None, by_cumulative: bool) -> None:
    demand = None
    if response and not by_cumulative:
        demand = response.drift
    elif response and response.cumulative and response.beta:
        demand = s.derive("dp", deformation.cumulative_response(response.cumulative, response.beta))
    if capacity is None:
        lacking = Text(
            "保有変形量を算定できない（柱の式は、コンクリートを充填した角形鋼管を対象とする）。",
            "The capacity cannot be found: the formula for columns is for filled boxes.",
        )
        s.leave_unjudged("check", _CAPACITY, lacking, COMPARISON)
    elif demand is None:
        lacking = Text(
            "この方向とスペクトルの応答値（{keys}）が入力されていない。",
            "The response ({keys}) is not entered for this direction and spectrum.",
        )
        s.leave_unjudged(
            "check",
            _CAPACITY,
            lacking.format(keys="cumulative, beta" if by_cumulative else "drift"),
            COMPARISON,
        )
    else:
        s.check("check", _CAPACITY, demand, "<", capacity, COMPARISON)


CHAPTER = Chapter(Text("最大級地震動に対する検討", "The largest earthquake"), Inputs, LargestEarthquake, work)
