import re

from macros.manual import generated_pages
from tests.support import ROOT


def test_the_generated_pages_are_current():
    stale = [path for path, text in generated_pages().items() if (ROOT / path).read_text("utf-8") != text]
    assert stale == [], "run make docs"


def test_both_languages_have_every_page_and_links_lead_somewhere():
    assert {file.name for file in (ROOT / "docs/en").iterdir()} == {
        file.name for file in (ROOT / "docs/ja").iterdir()
    }
    for file in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        for target in re.findall(r"\]\(([^)#]+)", re.sub("`.*?`", "", file.read_text("utf-8"))):
            assert (file.parent / target).exists(), f"{file.name}: {target}"
