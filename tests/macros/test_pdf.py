import re

import pdfplumber
import pytest
from pypdf import PdfReader

from calc.run import calculate
from macros.book.book import PROGRAM, Book
from macros.failure import Failure
from macros.pdf.document import book_html, pdf_of
from tests.support import PRINTED, example

pytestmark = pytest.mark.xdist_group("site")
MM = 72 / 25.4
BOOKS = [(name, edition) for name, editions in PRINTED.items() for edition in editions]


def texts_within_margins(file):
    texts = []
    with pdfplumber.open(file) as pdf:
        for page in pdf.pages:
            assert sorted([round(page.width / MM), round(page.height / MM)]) == [210, 297]
            characters = [character for character in page.chars if character["text"].strip()]
            for character in characters:
                assert character["x0"] >= 21.5 * MM and character["x1"] <= page.width - 15.5 * MM, (
                    page.page_number,
                    character["text"],
                )
                assert character["top"] >= 8 * MM and character["bottom"] <= page.height - 5 * MM, (
                    page.page_number,
                    character["text"],
                )
            assert {
                re.sub(r".*\+|-(Bold|Italic)", "", character["fontname"]) for character in characters
            } <= {
                "Keisansho-Sans",
                "Keisansho-Serif",
                "Keisansho-Math",
            }, "a glyph came from one of the machine's own fonts"
            texts.append("".join(character["text"] for character in characters))
            page.close()
    assert not re.search("\\(cid:|[\ufffd\0]", "".join(texts)), "a glyph is missing"
    return texts


@pytest.mark.parametrize(("name", "edition"), BOOKS)
def test_pages_are_numbered_headed_and_within_the_margins(site, name, edition):
    cover, *pages = texts_within_margins(site / name / f"{name}.{edition}.pdf")
    project = example(name).project.file.name[edition[:2]].replace(" ", "")
    assert project in cover and f"1/{len(pages) + 1}" not in cover
    for number, text in enumerate(pages, 2):
        assert all(part in text for part in (f"{number}/{len(pages) + 1}", project, PROGRAM.replace(" ", "")))


@pytest.fixture(scope="module")
def reader(site):
    return PdfReader(site / "rc-diagnosis/rc-diagnosis.en.pdf")


def test_contents_and_bookmarks_lead_to_the_chapters(reader):
    contents = reader.pages[1].extract_text()
    chapters = [entry for entry in reader.outline if not isinstance(entry, list)][1:]
    assert len(chapters) == 8
    for entry in chapters:
        page, title = reader.get_destination_page_number(entry), re.sub(r"^\w ", "", entry.title)
        assert title in reader.pages[page].extract_text()
        assert re.search(rf"{re.escape(title)}[. ]*{page + 1}\n", contents + "\n")


def test_fonts_are_embedded(reader):
    for font in reader.pages[3]["/Resources"]["/Font"].values():
        descriptor = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]
        assert "/FontFile2" in descriptor or "/FontFile3" in descriptor


def test_numbers_inside_formulas_can_be_searched(reader):
    assert "0.8×859.5×394×500" in "".join(page.extract_text() for page in reader.pages).replace(" ", "")


def test_a_long_table_repeats_its_header_and_no_row_is_split(reader):
    pages = [
        text for page in reader.pages if re.search(r"(agrees|\.\d [A-F])\n", text := page.extract_text())
    ]
    assert len(pages) > 1 and all("Printed" in text and "Cause" in text for text in pages)
    assert sum(len(re.findall(r"(?m)^\S.* \S+ (agrees|[A-F])$", text)) for text in pages) >= len(
        example("rc-diagnosis").published
    )


def test_ng_is_white_on_black_and_long_names_are_not_cut_off(rc, tmp_path):
    rc.edit("X1-Y1,", f"{'Long' * 15},", "columns.csv")
    rc.edit("ja: 鉄筋コンクリート造 6 階建て建物（6 階）", f"ja: {'長い建物名称' * 14}")
    file = tmp_path / "ng.pdf"
    file.write_bytes(pdf_of(book_html(Book(calculate(rc.path, {"storey.weight": "12000"}), "ja-en"))))
    texts_within_margins(file)
    with pdfplumber.open(file) as pdf:
        for page in (pdf.pages[0], pdf.pages[2]):
            assert "NG" in "".join(
                character["text"] for character in page.chars if set(character["non_stroking_color"]) == {1}
            )


def test_a_picture_that_reaches_for_another_file_fails_the_pdf(tmp_path):
    (tmp_path / "other.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', "utf-8"
    )
    with pytest.raises(Failure, match="disallowed protocol"):
        pdf_of(f'<img src="{(tmp_path / "other.svg").as_uri()}">')
