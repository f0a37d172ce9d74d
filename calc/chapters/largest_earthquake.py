"""The largest earthquake: what the track storey can take, against its response to each spectrum."""

from dataclasses import dataclass
from typing import Annotated

from calc.chapters import time_history
from calc.chapters.chapter import Chapter, Context
from calc.chapters.declaration import Declaration, declared
from calc.chapters.dynamics.skeletons import Skeleton
from calc.chapters.dynamics.waves import SURFACE
from calc.chapters.imported import mark_imported
from calc.chapters.second_stage import SecondStage
from calc.chapters.track_columns import BUCKLING_FACTOR, STRUCTURAL_HEIGHT, TrackColumns
from calc.chapters.track_storey import refuse_unlikely_height, track_columns, track_girders
from calc.codes.over_track import deformation, detailing
from calc.codes.over_track.deformation import COMPARISON
from calc.codes.over_track.stages import BEAM_YIELDS, unity
from calc.codes.standards import over_track
from calc.codes.statics import greatest_of, least_of, ratio_of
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
_NOT_THE_RAILWAYS = Text(
    "入力地震動が、鉄道の L2 地震動（地表）として与えられていない。その波形かスペクトルを入力し、「at: surface」とする必要がある。",
    'The motion is not given as the railway\'s L2 motion at the surface. Supply that motion or its spectrum, with "at: surface".',
)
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


class Inputs(ChapterInputs):
    edition: Annotated[Value, Choice("", Text("適用する版", "Edition applied"), (REVISED, ORIGINAL))] = (
        default(REVISED.key)
    )
    method: Annotated[
        Value,
        Choice("", Text("応答量の推定方法", "How the response was found"), (TIME_HISTORY, OTHER_METHOD)),
    ]
    origin: Annotated[
        Wording | None, Part(Text("応答解析の出所と条件", "The program, the model and the motions"))
    ] = None
    model: Annotated[dict[str, dict[str, Skeleton]], Table(DIRECTION, STOREY)] = {}
    responses: Annotated[dict[str, dict[str, Response]], Table(DIRECTION, SPECTRUM)] = {}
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

    @property
    def has_own_responses(self) -> bool:
        return any(spectrum.get("total") for spectrum in self.spectra.values())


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
    if inputs.responses and not inputs.origin:
        context.refuse(
            ("responses",),
            Text("応答値の出所がありません。", "These responses have no origin."),
            Text("「origin:」を追加してください。", 'Add "origin:".'),
        )
    context.stop_if_refused()
    if inputs.origin:
        mark_imported({"model": inputs.model, "responses": inputs.responses}, inputs.origin)
    solved = None if inputs.responses else context.find(time_history.TimeHistory)
    doubts: list[Text] = []
    s.derive("ar", deformation.drift_growth(building.inputs.ground_beams))

    outcome = LargestEarthquake(inputs.method, {})
    for axis, direction in stage.directions.items():
        sheet, delta_y = s.part(axis, DIRECTION.of(axis)), stage.analysis.track(axis)["yield_drift"]
        given = inputs.responses.get(axis, {})
        spectra = ["II"] if inputs.edition.word == ORIGINAL and "I" not in given else ["I", "II"]
        own = solved.directions.get(axis) if solved else None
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
            found, doubt = _own_response(spectrum, name, own) if own else (given.get(name), None)
            doubts += [doubt] if doubt else []
            _compare(
                spectrum,
                capacity,
                found,
                mode.word == BEAM_YIELDS and inputs.edition.word == REVISED,
                doubt,
            )
        outcome.directions[axis] = assessment
    _piles(s, outcome, doubts, inputs.pile_hinges)
    return outcome


def _own_response(
    s: Sheet, spectrum: str, solved: time_history.Direction
) -> tuple[Response | None, Text | None]:
    """The worst of our own time histories for a spectrum, and any reason why it cannot be judged."""
    runs = [
        run
        for run in solved.responses.values()
        if (used := run.motion.given.railway_spectrum) and used.key == spectrum
    ]
    if not runs or not solved.sheet.get("beta"):
        return None, Text(
            "増分解析から定めた質点系に、このスペクトルの地震動（railway_spectrum）を入力した結果がない。",
            "There is no time history of a model fitted to the pushover, under a motion for this spectrum (railway_spectrum).",
        )

    def worst(key: str, values: list[Value]) -> Value:
        return s.derive(key, greatest_of(values, 2), values[0].symbol, values[0].name)

    total = worst("total", [run.storeys["1"]["drift"] for run in runs])
    s.derive(
        "pile_ratio",
        ratio_of(total, solved.sheet["pile_limit"]),
        "r_p",
        Text("杭のヒンジ発生に対する応答の比", "Response over that at a pile's first hinge"),
    )
    drift, cumulative = (
        worst("drift", [run.sheet["own"] for run in runs]),
        worst("cumulative", [run.storeys["1"]["plastic"] for run in runs]),
    )
    response = Response.model_construct(
        total=total, drift=drift, cumulative=cumulative, beta=solved.sheet["beta"]
    )
    return response, None if all(run.motion.level.word == SURFACE for run in runs) else _NOT_THE_RAILWAYS


def _piles(s: Sheet, outcome: LargestEarthquake, doubts: list[Text], declaration: Declaration | None) -> None:
    """A pile that does not hinge does not crush. Whether one that hinges does is the engineer's to declare."""
    cite = over_track("8.2.4")
    ratios = [
        spectrum["pile_ratio"]
        for direction in outcome.directions.values()
        for spectrum in direction.spectra.values()
        if spectrum.get("pile_ratio")
    ]
    worst = s.derive("pile_ratio", greatest_of(ratios, 2), "r_{p,max}", ratios[0].name) if ratios else None
    if doubts and not declaration:
        s.leave_unjudged("check_piles", _PILES, doubts[0], cite)
    elif worst and worst.number < 1 and not declaration:
        s.check("check_piles", _PILES, worst, "<", s.derive("unity", unity()), cite)
    else:
        declared(s, "check_piles", _PILES, declaration, cite)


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


def _compare(
    s: Sheet, capacity: Value | None, response: Response | None, by_cumulative: bool, doubt: Text | None
) -> None:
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
    elif doubt:
        if demand:
            s.derive(
                "ratio",
                ratio_of(demand, capacity),
                "r",
                Text("応答と保有変形性能の比（参考）", "Response over capacity, for reference"),
            )
        s.leave_unjudged("check", _CAPACITY, doubt, COMPARISON)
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
