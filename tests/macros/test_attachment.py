import io
import re

import numpy as np
import pypdfium2
import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import Link
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    NameObject,
    NumberObject,
    RectangleObject,
)

from calc.run import calculate
from tests.pdfa import claim_of, objects_of
from tests.pdfs import MM, letters_of, texts_of
from tests.support import Copy, keisansho

pytestmark = pytest.mark.xdist_group("attachment")
PROJECT = """format: 1
name: Test
editions: [en]
chapters:
  地盤:
    kind: attachment
    title: Soil report
    file: 地盤 調査.pdf
  again:
    kind: attachment
    file: 地盤 調査.pdf
"""
# Width, height and rotation: A4, A3 across, A4 turned each way and upside down, and a slip of paper.
PAGES = [(595, 842, 0), (1191, 842, 0), (595, 842, 90), (842, 595, 270), (595, 842, 180), (300, 200, 0)]


def pdf_object(thing):
    if isinstance(thing, dict):
        return DictionaryObject({NameObject(f"/{key}"): pdf_object(inner) for key, inner in thing.items()})
    if isinstance(thing, list):
        return ArrayObject(map(pdf_object, thing))
    return (
        NameObject(thing)
        if isinstance(thing, str)
        else NumberObject(thing)
        if isinstance(thing, int)
        else thing
    )


def stream(writer, content, **entries):
    made = DecodedStreamObject()
    made.set_data(content.encode())
    made.update(pdf_object(entries))
    return writer._add_object(made.flate_encode())


def report(pages=PAGES):
    """Each page says its number, and is red in one corner. The first has a seal and a hidden layer."""
    writer = PdfWriter()
    layer = writer._add_object(pdf_object({"Type": "/OCG"}))
    fonts = {"P": {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica"}}
    for number, (width, height, rotation) in enumerate(pages, 1):
        page = writer.add_blank_page(width, height).rotate(rotation)
        page.mediabox = RectangleObject([100, 100, 100 + width, 100 + height])
        content = f"BT /P 20 Tf 200 200 Td (Sheet{number}.) Tj ET 1 0 0 rg 100 100 90 90 re f /OC /L BDC 0 1 0 rg 200 250 40 40 re f EMC"
        page.update(
            pdf_object(
                {
                    "Contents": stream(writer, content),
                    "Resources": {"Font": fonts, "Properties": {"L": layer}},
                }
            )
        )
    seal = stream(writer, "0 0 1 rg 0 0 1 1 re f", Subtype="/Form", BBox=[0, 0, 1, 1], AA={"JS": 1})
    writer.add_annotation(0, Link(rect=(100, 100, 200, 200), url="http://example.invalid/"))
    writer.pages[0]["/Annots"].append(
        pdf_object({"Subtype": "/Stamp", "F": 4, "Rect": [500, 700, 600, 800], "AP": {"N": seal}})
    )
    writer.root_object.update(pdf_object({"OCProperties": {"OCGs": [layer], "D": {"OFF": [layer]}}}))
    script = {"S": "/JavaScript", "JS": stream(writer, "app.alert('hello')")}
    writer.root_object.update(pdf_object({"OpenAction": script}))
    writer.pages[0].update(pdf_object({"AA": {"O": script}}))
    writer.add_attachment("notes.txt", b"enclosed")
    return writer


def saved(writer):
    data = io.BytesIO()
    writer.write(data)
    return data.getvalue()


def project(folder, pdf):
    copy = Copy(folder / "job")
    copy.write("project.yml", PROJECT)
    copy.write("地盤 調査.pdf", pdf)
    return copy


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    job = project(tmp_path_factory.mktemp("attachment"), saved(report())).path
    done = keisansho("build", cwd=job)
    assert done.returncode == 0, done.stderr
    return job / "site/job"


@pytest.fixture(scope="module")
def book(built):
    return (built / "job.en.pdf").read_bytes()


def bound_pages(book):
    return [index for index, text in enumerate(texts_of(book)) if re.search(r"Sheet\d\.", text)]


def test_the_pages_follow_their_opening_under_our_header_and_numbers(book):
    texts, reader, bound = texts_of(book), PdfReader(io.BytesIO(book)), bound_pages(book)
    first = bound[0]
    assert bound == [*range(first, first + 6), *range(first + 7, first + 13)]
    assert all(
        text in texts[first - 1] for text in ("Soilreport", "地盤調査.pdf", "Pages:6", "notproducedorchecked")
    )
    for number, index in enumerate(bound):
        assert all(
            part in texts[index]
            for part in (f"Sheet{number % 6 + 1}.", f"{index + 1}/{len(texts)}", "Keisansho")
        )
    marks = {
        entry.title: reader.get_destination_page_number(entry)
        for entry in reader.outline
        if not isinstance(entry, list)
    }
    assert (marks["1 Soil report"], marks["2 Attachment"]) == (first - 1, first + 6)
    assert re.search(rf"Soilreport\.+{first}2Attachment\.+{first + 7}", texts[1])


def where(page, colour):
    """The middle of what has this colour, as shares of the page's width and height."""
    picture = np.asarray(page.render().to_pil().convert("RGB"))
    found = np.argwhere((picture == colour).all(axis=2))
    return tuple(found.mean(axis=0) / picture.shape[:2]) if len(found) else None


def test_each_page_is_upright_on_a4_and_looks_as_it_did(book):
    ours, theirs, first = (
        pypdfium2.PdfDocument(book),
        pypdfium2.PdfDocument(saved(report())),
        bound_pages(book)[0],
    )
    for index, original in enumerate(theirs):
        page = ours[first + index]
        across = original.get_width() > original.get_height()
        assert [round(side / MM) for side in page.get_size()] == ([297, 210] if across else [210, 297])
        assert where(page, (255, 0, 0)) == pytest.approx(
            where(original, (255, 0, 0)), abs=0.25 if index == 5 else 0.13
        )
        assert where(page, (0, 255, 0)) is None
        assert min(box[0] for _, box in letters_of(book)[first + index]) > 21.5 * MM
    assert where(ours[first], (0, 0, 255)) == pytest.approx(where(theirs[0], (0, 0, 255)), abs=0.07)


def test_nothing_active_comes_along_and_pdfa_is_not_claimed(book):
    reader = PdfReader(io.BytesIO(book))
    keys = {key for item in objects_of(reader) for key in item}
    assert not keys & {"/JS", "/JavaScript", "/AA", "/URI", "/EF", "/EmbeddedFiles", "/OpenAction"}
    assert not any(reader.pages[index].annotations for index in bound_pages(book))
    assert claim_of(book) is None


def test_the_bytes_repeat(built, book):
    assert (
        keisansho(
            "build", "--no-cache", "--out", "again", cwd=built.parent.parent, PYTHONHASHSEED="3"
        ).returncode
        == 0
    )
    assert (built.parent.parent / "again/job/job.en.pdf").read_bytes() == book


def test_the_site_links_to_the_file(built):
    assert 'href="../attachments/%E5%9C%B0%E7%9B%A4.pdf"' in (built / "en/chapter.地盤.html").read_text(
        "utf-8"
    )
    assert (built / "attachments/地盤.pdf").read_bytes() == saved(report())
    assert calculate(built.parent.parent).chapters[0].outcome.pages == 6


def encrypted(password):
    writer = report()
    writer.encrypt(password, "owner")
    return saved(writer)


def garbled():
    data = saved(report())
    start = data.index(b"stream\nx") + 12
    return data[:start] + bytes(20) + data[start + 20 :]


def inflating():
    writer = report(PAGES[:1])
    writer.pages[0][NameObject("/Contents")] = stream(writer, " " * 76_000_000)
    return saved(writer)


@pytest.mark.parametrize(
    ("make", "told"),
    [
        (lambda: b"", "damaged"),
        (lambda: b"not a PDF", "damaged"),
        (lambda: saved(report())[:1500], "damaged"),
        (garbled, "damaged"),
        (lambda: saved(PdfWriter()), "damaged"),
        (lambda: encrypted("secret"), "encrypted"),
        (lambda: encrypted(""), "encrypted"),
        (lambda: saved(report()).replace(b"/Count 6", b"/Count 2001"), "pages of an attached PDF (2,000)"),
        (inflating, "unpacked bytes"),
        (lambda: bytes(50_000_001), "a file's bytes"),
    ],
)
def test_a_pdf_that_cannot_be_bound_in_is_an_input_error(tmp_path, make, told):
    problem = project(tmp_path, make()).problems()[0]
    assert problem.startswith("project.yml:8: 地盤.file: ") and told in problem and "→" in problem
