import base64
import io
import struct
import zlib

import pytest
from PIL import Image

from calc.inputs.pictures import read_picture
from calc.run import calculate
from calc.trace import Refusal, Source
from tests.calc.inputs.saving import OneFile


def raster(form):
    saved = io.BytesIO()
    Image.new("L", (4, 4)).save(saved, form)
    return saved.getvalue()


def claiming(side):
    png = raster("PNG")
    header = b"IHDR" + struct.pack(">II", side, side) + png[24:29]
    return png[:12] + header + struct.pack(">I", zlib.crc32(header)) + png[33:]


def svg(inner, before=""):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink"'
    return f"{before}<svg {spaces}>{inner}</svg>".encode()


def embedded(kind, data):
    return f'<image x:href="data:image/{kind};base64,{base64.b64encode(data).decode()}"/>'


COPIES = "".join(f'<g id="a{n + 1}">' + f'<use href="#a{n}"/>' * 10 + "</g>" for n in range(9))
REFUSED = {
    "jpeg named png": ("a.png", raster("JPEG"), "not what its name says"),
    "svg named png": ("a.png", svg(""), "not what its name says"),
    "html named svg": ("a.svg", b"<html/>", "not what its name says"),
    "cut short": ("a.png", raster("PNG")[:45], "damaged"),
    "large": ("a.png", claiming(9_000), "pixels"),
    "enormous": ("a.png", claiming(90_000), "pixels"),
    "enormous inside": ("a.svg", svg(embedded("png", claiming(90_000))), "pixels"),
    "script": ("a.svg", svg("<script>1</script>"), "script"),
    "handler": ("a.svg", svg('<g onload="1"/>'), "script"),
    "script inside": ("a.svg", svg(embedded("svg+xml", svg("<script/>"))), "script"),
    "entity": ("a.svg", svg("", '<!DOCTYPE svg [<!ENTITY a "b">]>'), "entity"),
    "file": ("a.svg", svg('<image x:href="../../b.png"/>'), "outside"),
    "style": ("a.svg", svg(r'<g style="fill: u\72l( b.svg#c)"/>'), "outside"),
    "import": ("a.svg", svg('<style>@import "b.css";</style>'), "outside"),
    "stylesheet": ("a.svg", svg("", '<?xml-stylesheet href="b.css"?>'), "outside"),
    "copies": ("a.svg", svg(COPIES), "elements"),
    "circle of copies": ("a.svg", svg('<g id="a"><use href="#a"/></g>'), "nesting"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_bad_picture_is_refused(case):
    name, data, told = REFUSED[case]
    with pytest.raises(Refusal, match=f"^{name}: .*{told}"):
        read_picture(OneFile(data), name, Source("a.md"))


def test_what_drawing_programs_write_is_taken():
    inner = '<path id="p" clip-path="url(#c)"/><use x:href="#p"/>' + embedded("jpeg", raster("JPEG"))
    data = svg(inner, '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">')
    assert read_picture(OneFile(data), "a.svg", Source("a.md")) == ("image/svg+xml", data)


def test_a_picture_counts_among_the_inputs_but_an_example_of_one_does_not(rc):
    rc.write("伏 図.png", raster("PNG"))
    rc.write("overview.en.md", "![Plan][p] `![](a.png)` {# ![](b.png) #}\n\n[p]: <伏 図.png>\n")
    folder = calculate(rc.path).project.folder
    assert "伏 図.png" in folder.digests and rc.path / "伏 図.png" in folder.read


def test_each_bad_picture_is_told_with_its_line_on_loading(rc):
    rc.write("overview.en.md", "Text\n![](a.png)\n\n![](b.png)\n")
    assert [problem[:17] for problem in rc.problems()] == ["overview.en.md:2:", "overview.en.md:4:"]
