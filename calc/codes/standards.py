"""The registry of what formulas cite. A clause is named only where its number was read."""

from calc.trace import Cite, Status, Text

GEOMETRY = Cite(
    Text("幾何・力学の関係", "Geometry and statics"),
    Text("幾何・力学", "Geometry, statics"),
    Status.MECHANICS,
)

JIS_BARS = Cite(
    Text("JIS G 3112 鉄筋コンクリート用棒鋼", "JIS G 3112, Steel bars for concrete reinforcement"),
    Text.same("JIS G 3112"),
    Status.SECONDARY,
)

EVALUATION_1990 = Cite(
    Text(
        "既存鉄筋コンクリート造建築物の耐震診断基準（1990年改訂版）第2次診断法",
        "Standard for Seismic Evaluation of Existing Reinforced Concrete Buildings (1990), second level",
    ),
    Text("耐震診断基準", "Evaluation Standard"),
    Status.SECONDARY,
)
