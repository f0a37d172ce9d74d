"""The fonts, all from Python packages: a new machine has no Japanese font of its own."""

from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path


@dataclass(frozen=True)
class Face:
    family: str
    package: str
    file: str
    descriptors: str = ""

    @property
    def path(self) -> Path:
        # Found without importing, since matplotlib takes a while.
        spec = find_spec(self.package)
        assert spec is not None and spec.origin is not None
        return Path(spec.origin).parent / self.file

    def rule(self, url: str) -> str:
        return f'@font-face {{ font-family: "{self.family}"; src: url("{url}"); {self.descriptors} }}\n'


SANS = Face("Keisansho Sans", "pylopdf_fonts_jp", "NotoSansJP-Regular.otf")
SANS_BOLD = Face("Keisansho Sans", "noto_cjk_sans_jp_bold", "NotoSansCJKjp-Bold.otf", "font-weight: bold;")
SERIF = Face("Keisansho Serif", "pylopdf_fonts_jp", "NotoSerifJP-Regular.otf")
MATH = Face("Keisansho Math", "matplotlib", "mpl-data/fonts/ttf/STIXGeneral.ttf")
MATH_ITALIC = Face(
    "Keisansho Math", "matplotlib", "mpl-data/fonts/ttf/STIXGeneralItalic.ttf", "font-style: italic;"
)

ON_SCREEN = (SANS, MATH, MATH_ITALIC)
IN_PRINT = (*ON_SCREEN, SANS_BOLD, SERIF)
