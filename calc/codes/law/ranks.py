"""Width-thickness ranks (部材種別) of steel members."""

from collections.abc import Iterable, Sequence

from calc.codes.standards import COMMENTARY, NOTICE_1792
from calc.trace import Expr, Formula, LookedUp, Sheet, Text, Value, Word, formula
from calc.trace.expression import Condition
from calc.trace.formulas import Mm, MPa, Pure
from calc.trace.functions import cases, larger, sqrt, within

RANKS = FA, FB, FC, FD = tuple(map(Word.plain, ("FA", "FB", "FC", "FD")))
_RANK = Text("部材種別", "Rank")
Limits = tuple[float, float, float]


@formula("b/t_f", Text("フランジの幅厚比", "Flange slenderness"), NOTICE_1792, places=2)
def flange_slenderness(B: Mm, t_f: Mm) -> Expr:
    return B / (2 * t_f)


@formula("d/t_w", Text("ウェブの幅厚比", "Web slenderness"), NOTICE_1792, places=1)
def web_slenderness(H: Mm, t_f: Mm, t_w: Mm) -> Expr:
    return (H - 2 * t_f) / t_w


@formula("B/t", Text("幅厚比", "Width-thickness ratio"), NOTICE_1792, places=1)
def box_slenderness(H: Mm, B: Mm, t: Mm) -> Expr:
    return larger(H, B) / t


def _ranked(F: Expr, conditions: Iterable[Condition]) -> Expr:
    return within((F >= 205) & (F <= 375), cases(*zip(conditions, RANKS, strict=False), otherwise=FD))


@formula("", _RANK, NOTICE_1792, empirical=True)
def box_rank(slenderness: Pure, F: MPa) -> Expr:
    return _ranked(F, (slenderness <= limit * sqrt(235 / F) for limit in (33, 37, 48)))


def _by_each_plate(flanges: Limits, webs: Limits) -> Formula:
    def rank(flange: Pure, web: Pure, F: MPa) -> Expr:
        scale = sqrt(235 / F)
        return _ranked(
            F, ((flange <= f * scale) & (web <= w * scale) for f, w in zip(flanges, webs, strict=True))
        )

    return formula("", _RANK, NOTICE_1792, empirical=True)(rank)


def _by_interaction(flanges: Limits, webs: Limits, caps: Limits) -> Formula:
    def rank(flange: Pure, web: Pure, F: MPa) -> Expr:
        s = sqrt(F / 98)
        limits = zip(flanges, webs, caps, strict=True)
        return _ranked(
            F, (((flange * s / f) ** 2 + (web * s / w) ** 2 <= 1) & (web <= cap / s) for f, w, cap in limits)
        )

    return formula(
        "",
        Text("部材種別（フランジとウェブの相関による）", "Rank, by flange-web interaction"),
        COMMENTARY,
        empirical=True,
    )(rank)


girder_rank = _by_each_plate((9, 11, 15.5), (60, 65, 71))
column_rank = _by_each_plate((9.5, 12, 15.5), (43, 45, 48))
girder_rank_sn400 = _by_interaction((22, 27, 32), (144, 175, 209), (100, 100, 110))
girder_rank_sn490 = _by_interaction((26, 33, 40), (118, 147, 180), (100, 100, 110))
column_rank_sn400 = _by_interaction((22, 27, 32), (71, 87, 104), (71, 71, 74))
column_rank_sn490 = _by_interaction((26, 33, 40), (63, 77, 94), (71, 71, 74))


def worst_rank(
    sheet: Sheet, key: str, ranks: Sequence[Value], name: Text, also_uses: Sequence[Value] = ()
) -> Value:
    worst = max((rank.word for rank in ranks if rank.word), key=RANKS.index, default=None)
    origin = LookedUp(
        NOTICE_1792,
        (*ranks, *also_uses),
        Text("対象とする部材のうち、最も不利な種別とする。", "The worst rank among the members concerned."),
    )
    return sheet.look_up(key, worst, "", name, origin, words=RANKS)
