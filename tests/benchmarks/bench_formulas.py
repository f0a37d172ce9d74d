"""1,000 formula lines, from numbers to HTML"""

from efficalc import Calculation, Input, brackets, sqrt
from efficalc.report_builder import ReportBuilder

from calc.codes.evaluation_1990.strength import shear_strength
from macros.book.steps import step
from macros.book.voice import Voice
from tests.benchmarks.timing import best, row
from tests.support import given, sheet

LINES = 1000
NUMBERS = {"p_t": 0.344, "F_c": 21, "span": 1.11, "p_w": 0.00285, "sigma_wy": 344, "b": 500, "j": 400}


def stress(line):
    return round(0.2 + line / 1000, 3)


def ours():
    s, voice = sheet(), Voice("en", on_screen=True)
    shared = {name: given(number, shear_strength.parameters[name], name) for name, number in NUMBERS.items()}
    values = (
        s.derive(f"Q{line}", shear_strength(**shared, sigma_0=given(stress(line), "N/mm2", "σ_0")))
        for line in range(LINES)
    )
    return "".join(step(voice, value) for value in values)


def peer():
    def calculation():
        p_t, F_c, span, p_w, sigma_wy, b, j = (Input(name, number) for name, number in NUMBERS.items())
        for line in range(LINES):
            sigma_0 = Input(r"\sigma_0", stress(line))
            concrete = 0.053 * p_t**0.23 * brackets(F_c + 18) / (span + 0.12)
            Calculation(
                "Q_{su}",
                brackets(concrete + 0.85 * sqrt(p_w * sigma_wy) + 0.1 * sigma_0) * b * j,
                "N",
                "Shear strength",
            )

    return ReportBuilder(calculation).get_html_as_str()


def run():
    mine, theirs = best(ours), best(peer)
    row("efficalc (LaTeX, left for the browser to typeset)", theirs)
    row("Keisansho (typeset as SVG)", mine, f"{theirs / mine:.1f} times as fast")
