import base64
import re
from html import unescape

import pytest

from calc.run import calculate
from calc.trace import InputError
from macros.book.book import Book
from macros.book.derivations import panels
from macros.book.voice import Voice
from tests.support import EXAMPLES, example


def html_of(copy, edition="en", settings=None):
    return "".join(page.html for page in Book(calculate(copy.path, settings), edition).pages(on_screen=True))


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_number_has_a_derivation_and_every_check_one_place(name):
    results = example(name)
    html = "".join(page.html for page in Book(results, "en").pages(on_screen=True))
    html = re.sub('(?s)<pre class="echo".*?</pre>', "", html)
    opened = {id for chapter in panels(results.ledger, Voice("en", True)).values() for id in chapter}
    assert set(map(unescape, re.findall('data-id="(.*?)"', html))) <= opened
    assert sorted(re.findall(' id="check-(.*?)"', html)) == sorted(results.ledger.checks)
    assert not re.search(r"\$\S+\$|(?<!_)\{\w+\}|\bNone\b|\bnan\b", re.sub("<.*?>", " ", html))
    quoted = re.sub(r'“.*?”|lang="ja".*?<|soils\.[^\s<"]+', "", html)
    assert not re.findall("[ぁ-んァ-ン一-龯]+", quoted)


def test_one_member_of_each_kind_is_traced_and_the_rest_are_tabled(rc):
    html = html_of(rc)
    assert re.findall(r'data-label="3\.2\.\d Column (.*?)"', html) == ["X1-Y1", "X2-Y1"]
    assert 'data-id="members.X3-Y4.Qsu"' in html


def test_a_direct_entry_is_marked_with_its_reason_and_what_it_replaces(rc):
    rc.add("direct:\n  members.X1-Y1.Mu:\n    value: 123 kN*m\n    reason: From a load test\n")
    step = next(
        step for step in html_of(rc).split('class="step"') if "direct entry" in step and "replaces" in step
    )
    assert all(text in step for text in ("123", "From a load test", "148.3"))


@pytest.mark.parametrize("edition", ["ja", "ja-en"])
def test_a_book_is_made_even_when_nothing_can_be_judged(rc, edition):
    html = html_of(rc, edition, {"storey.columns.X1-Y1.N": "9000"})
    assert "適用範囲外" in html and 'class="verdict ok"' not in html and "nan" not in html


def test_users_text_stays_text(rc):
    markup = "<script>alert(1)</script>&{{7*7}}"
    rc.edit("en: Six-storey RC building, storey 6", f"en: '{markup}'")
    rc.edit("X1-Y1,", f"{markup},", "columns.csv")
    rc.write(
        "overview.en.md",
        "## <img src=x>\n\n<script>alert(1)</script> [a](javascript:alert(1)) [b](x \"{{ value('storey.weight') }}\")",
    )
    html = html_of(rc)
    assert "&lt;script&gt;alert(1)&lt;/script&gt;&amp;{{7*7}}" in html
    assert not re.search('<script|<img|href="javascript|title=', html)


def test_bold_closes_after_japanese_punctuation(rc):
    rc.write("overview.ja.md", "**重要：**これは")
    assert "<strong>重要：</strong>これは" in html_of(rc, "ja")


def test_the_engineers_markdown_takes_macros_and_pictures(rc):
    picture = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
    rc.write("図.svg", picture)
    rc.write(
        "overview.en.md",
        '{{ steps("evaluation.Is") }}\n\n{{ check("evaluation.check_Is") }}\n\n![Site](図.svg)',
    )
    page = Book(calculate(rc.path), "en").pages(on_screen=True)[1].html
    assert all(
        text in page
        for text in ('class="step"', 'class="check ok"', "Figure 1.1", base64.b64encode(picture).decode())
    )


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ('{{ value("evaluation.Iss") }}', '"evaluation.Is"?'),
        ("{{ value( }}", "The macros are"),
        ("{{ nothing() }}", "The macros are"),
        ("{{ value }}", "The macros are"),
        ("{{ value.__globals__ }}", "The macros are"),
        ("{% for i in [1] %}{% endfor %}", "The macros are"),
        ("![](absent.png)", "no file"),
        ("![](../../outside.png)", "outside the book's folder"),
        ("![](http://localhost/a.png)", "Put a PNG"),
    ],
)
def test_a_fault_in_the_markdown_is_told_with_its_line(rc, line, told):
    rc.write("overview.en.md", f"Text.\n\n{line}\n")
    with pytest.raises(InputError, match=r"^overview\.en\.md:3") as raised:
        html_of(rc)
    assert told in str(raised.value)
