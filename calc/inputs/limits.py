"""How much a project may ask for. Each limit is above real use, and is checked before the work that it bounds."""

from dataclasses import dataclass

from calc.trace import Refusal, Text


@dataclass(frozen=True)
class Limit:
    most: int
    what: Text
    remedy: Text

    @property
    def refusal(self) -> Refusal:
        fault = Text("{what}が上限（{most}）を超えています。", "The limit on {what} ({most}) is exceeded.")
        return Refusal(fault.format(what=self.what, most=f"{self.most:,}"), self.remedy)

    def require(self, count: float) -> None:
        if count > self.most:
            raise self.refusal


_SMALLER = Text("ファイルを小さくしてください。", "Make the file smaller.")
_ONLY_TABLE = Text(
    "必要な表だけを別のファイルに保存してください。", "Save just the table in a file of its own."
)
_TO_TABLES = Text(
    "別名（*）を減らし、長い一覧は表のファイルにしてください。",
    "Use fewer aliases (*), and keep long lists in table files.",
)
_SPLIT = Text("プロジェクトを分けてください。", "Split the project.")
_SHORTER = Text("短くしてください。", "Shorten it.")
_SMALLER_MODEL = Text(
    "入力を確認し、モデルを小さくしてください。", "Check the inputs, and make the model smaller."
)
_LONGER_STEP = Text(
    "時間刻みを大きくするか、地震動を短くしてください。", "Use a longer time step, or a shorter motion."
)
_SIMPLER_PICTURE = Text("解像度を下げた PNG にしてください。", "Save it as a PNG of lower resolution.")

FILE_BYTES = Limit(50_000_000, Text("ファイルのバイト数", "a file's bytes"), _SMALLER)
YAML_CHARACTERS = Limit(2_000_000, Text("YAML の文字数", "the characters of a YAML file"), _TO_TABLES)
YAML_ENTRIES = Limit(500_000, Text("別名を展開した項目数", "the entries that aliases expand to"), _TO_TABLES)
YAML_EXPANDED = Limit(
    10_000_000, Text("別名を展開した文字数", "the characters that aliases expand to"), _TO_TABLES
)
YAML_DEPTH = Limit(30, Text("入れ子の深さ", "nesting"), _TO_TABLES)
TEXT_CHARACTERS = Limit(20_000, Text("1 つの値の文字数", "the characters of one value"), _SHORTER)
NAME_CHARACTERS = Limit(300, Text("名前の文字数", "the characters of a name"), _SHORTER)
UNPACKED_BYTES = Limit(
    100_000_000, Text("ブックの展開後のバイト数", "a workbook's unpacked bytes"), _ONLY_TABLE
)
CELLS = Limit(2_500_000, Text("ファイルのセル数", "the cells of a file"), _ONLY_TABLE)
TABLE_ROWS = Limit(50_000, Text("表の行数", "the rows of a table"), _SPLIT)
TABLE_COLUMNS = Limit(500, Text("表の列数", "the columns of a table"), _ONLY_TABLE)
PROJECT_ROWS = Limit(200_000, Text("表の行数の合計", "the rows of all tables"), _SPLIT)
EXTENDS = Limit(
    100,
    Text("extends と revisions でたどるプロジェクトの数", "the projects reached by extends and revisions"),
    Text("途中のプロジェクトをまとめてください。", "Merge some of them."),
)
REVISIONS = Limit(50, Text("改訂履歴の数", "revisions"), Text("古い版を外してください。", "Drop the oldest."))
CHAPTERS = Limit(200, Text("章の数", "chapters"), _SPLIT)

MARKDOWN_CHARACTERS = Limit(500_000, Text("Markdown の文字数", "the characters of a Markdown file"), _SMALLER)
PICTURES = Limit(500, Text("1 ファイルの図の数", "the pictures in a Markdown file"), _SMALLER)
PICTURE_BYTES = Limit(
    100_000_000, Text("図のバイト数の合計", "the bytes of a Markdown file's pictures"), _SIMPLER_PICTURE
)
PIXELS = Limit(80_000_000, Text("図の画素数", "a picture's pixels"), _SIMPLER_PICTURE)
SVG_ELEMENTS = Limit(200_000, Text("SVG の要素数", "the elements that an SVG draws"), _SIMPLER_PICTURE)
SVG_DEPTH = Limit(100, Text("SVG の入れ子の深さ", "an SVG's nesting"), _SIMPLER_PICTURE)

_FEWER_PAGES = Text(
    "必要なページを抜き出すか、画像の解像度を下げてください。",
    "Take out the pages needed, or lower the resolution of its pictures.",
)
PDF_PAGES = Limit(2_000, Text("添付 PDF のページ数", "the pages of an attached PDF"), _FEWER_PAGES)
PDF_STREAM_BYTES = Limit(
    75_000_000,
    Text("添付 PDF の 1 ページ・1 画像の展開後のバイト数", "the unpacked bytes of a PDF's page or picture"),
    _FEWER_PAGES,
)
PDF_BYTES = Limit(
    2_000_000_000, Text("添付 PDF の展開後のバイト数", "an attached PDF's unpacked bytes"), _FEWER_PAGES
)

STOREYS = Limit(200, Text("階数", "storeys"), _SMALLER_MODEL)
GRID_LINES = Limit(200, Text("1 方向の通りの数", "the grid lines of one direction"), _SMALLER_MODEL)
JOINTS = Limit(50_000, Text("節点数", "joints"), _SMALLER_MODEL)
MEMBERS = Limit(50_000, Text("骨組の部材数", "the members of a frame"), _SMALLER_MODEL)
SUB_BEAMS = Limit(100, Text("1 スパンの小梁の数", "the sub-beams of a bay"), _SMALLER_MODEL)
PILE_BARS = Limit(1_000, Text("杭の主筋の本数", "the bars of a pile"), _SMALLER_MODEL)
SOIL_LAYERS = Limit(200, Text("地盤モデルの層数", "the layers of a soil column"), _SMALLER_MODEL)
MOTIONS = Limit(100, Text("地震動の数", "motions"), _SPLIT)
SAMPLES = Limit(
    500_000,
    Text("地震動のデータ数", "the samples of a motion"),
    Text("主要動を含む区間を切り出してください。", "Cut it down to the part that matters."),
)
TIME_STEPS = Limit(2_000_000, Text("時刻歴解析のステップ数", "time steps"), _LONGER_STEP)
HISTORY_SIZE = Limit(
    60_000_000, Text("ステップ数と自由度数の積", "time steps times degrees of freedom"), _LONGER_STEP
)
OPERANDS = Limit(
    1_000_000,
    Text("1 つの章の式に代入する値の総数", "the values substituted in one chapter's formulas"),
    Text(
        "表を分けるか、sum などの集計を先に別の式で求めてください。",
        "Split the table, or work out each sum over its rows in a step of its own.",
    ),
)
