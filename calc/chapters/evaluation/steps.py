"""The steps that the evaluation of one storey and that of a whole building share."""

from calc.codes.evaluation_1990 import strength
from calc.members.bars import MainBars, SpacedBars, area_of_bars, bar_area, bar_diameter
from calc.trace import Level, Sheet, Text, Value
from calc.trace.formulas import Application

_SET_AREA = Text("1 組のせん断補強筋の断面積", "Area of one set of shear bars")


def warn_of_weak_concrete(sheet: Sheet, key: str, F_c: Value) -> None:
    if F_c.number < 10:
        text = Text(
            "コンクリートの強度が 10 N/mm² 未満で、強度式の適用範囲外である。",
            "Concrete under 10 N/mm² is outside the range of the strength formulas.",
        )
        sheet.tell(Level.out_of_range, key, text)
    elif F_c.number < 13.5:
        text = Text(
            "コンクリートの強度が 13.5 N/mm² 未満である。強度式を低減せずに適用できるか確認すること。",
            "The concrete is weaker than 13.5 N/mm². Check that the strength formulas apply to it unreduced.",
        )
        sheet.tell(Level.warning, key, text)


def section_quantities(
    s: Sheet,
    b: Value,
    D: Value,
    main: MainBars,
    in_tension: Value,
    hoops: SpacedBars,
    F_c: Value,
    sigma_y: Value,
) -> None:
    bar = bar_area(s, "a1", main.size, "a_1", Text("主筋 1 本の断面積", "Area of one main bar"))
    bar_diameter(s, "db", main.size, "d_b", Text("主筋の公称直径", "Diameter of a main bar"))
    leg = bar_area(s, "aw1", hoops.size, "a_w1", Text("帯筋 1 本の断面積", "Area of one hoop leg"))
    a_t = s.derive(
        "at", area_of_bars(in_tension, bar), "a_t", Text("引張鉄筋の断面積", "Area of tension bars")
    )
    a_g = s.derive(
        "ag", area_of_bars(main.count, bar), "a_g", Text("主筋の全断面積", "Area of all main bars")
    )
    a_w = s.derive("aw", area_of_bars(hoops.legs, leg), "a_w", _SET_AREA)
    s.derive("d", strength.effective_depth(D))
    s.derive("j", strength.lever_arm(D))
    s.derive("pt", strength.tension_steel_ratio(a_t, b, D))
    s.derive("pw", strength.shear_steel_ratio(a_w, b, hoops.pitch))
    s.derive("Nmax", strength.squash_load(b, D, F_c, a_g, sigma_y))
    s.derive("Nmin", strength.tension_load(a_g, sigma_y))


def wall_shear(s: Sheet, a_t: Value, N: Value, bars: SpacedBars, F_c: Value, sigma_wy: Value) -> Application:
    """The shear strength of a solid wall, whose sheet has ``be``, ``l`` and ``hcw``."""
    b_e, l = s["be"], s["l"]
    bar = bar_area(s, "ah1", bars.size, "a_h1", Text("横筋 1 本の断面積", "Area of one horizontal bar"))
    a_h = s.derive("ah", area_of_bars(bars.legs, bar), "a_h", _SET_AREA)
    p_t = s.derive("pt", strength.tension_steel_ratio(a_t, b_e, l), "p_te")
    p_w = s.derive("pw", strength.shear_steel_ratio(a_h, b_e, bars.pitch), "p_se")
    sigma_0 = s.derive("sigma0", strength.axial_stress(N, b_e, l), "σ_0e")
    span = s.derive("span_ratio", strength.wall_span_ratio(s["hcw"], l))
    j = s.derive("j", strength.lever_arm(l), "j_e")
    return strength.shear_strength(p_t, F_c, span, p_w, sigma_wy, sigma_0, b_e, j)
