"""Design spectra, and how well a generated motion must fit one."""

from typing import Annotated

from calc.codes.standards import GEOMETRY, MOTION_PRACTICE, NOTICE_1461
from calc.trace import Expr, Text, Word, constant, formula
from calc.trace.formulas import Kind, Pure, Sec
from calc.trace.functions import cases

Acceleration = Annotated[Expr, "m/s2"]
RARE = Word("rare", Text("稀に発生する地震動（解放工学的基盤）", "rare, on exposed bedrock"))
VERY_RARE = Word(
    "very-rare", Text("極めて稀に発生する地震動（解放工学的基盤）", "very rare, on exposed bedrock")
)
_SPECTRUM = Text("加速度応答スペクトル（減衰 5%）", "Spectral acceleration, at 5% damping")


@formula("S_a", _SPECTRUM, NOTICE_1461, "m/s2", places=2, empirical=True)
def bedrock_spectrum(level: Kind, Z: Pure, T: Sec) -> Expr:
    return cases(
        (level.is_(RARE), Z * cases((T < 0.16, 0.64 + 6 * T), (T < 0.64, 1.6), otherwise=1.024 / T)),
        (level.is_(VERY_RARE), Z * cases((T < 0.16, 3.2 + 30 * T), (T < 0.64, 8), otherwise=5.12 / T)),
    )


@formula("S_a", _SPECTRUM, GEOMETRY, "m/s2", places=3)
def cornered_spectrum(plateau: Acceleration, T_c: Sec, T: Sec) -> Expr:
    """Constant acceleration up to the corner, and constant velocity beyond."""
    return cases((T <= T_c, plateau), otherwise=plateau * T_c / T)


least_duration = constant("t_min", Text("継続時間の下限", "Least duration"), NOTICE_1461, 60, "s")
least_fit = constant("", Text("スペクトル比の下限", "Least spectral ratio allowed"), MOTION_PRACTICE, 0.85)
least_mean_fit = constant(
    "", Text("スペクトル比の平均の下限", "Least mean ratio allowed"), MOTION_PRACTICE, 0.98
)
most_scatter = constant("", Text("変動係数の上限", "Most scatter allowed"), MOTION_PRACTICE, 0.05)
