import socket
from http.client import HTTPConnection
from urllib.parse import quote

import pytest

from macros.site.driver import themed
from macros.site.preview import Preview
from tests.support import keisansho, serving


@pytest.mark.xdist_group("site")
def test_a_previewed_file_is_the_one_that_is_built(checkout, site):
    preview = Preview([checkout / "projects/lumped-mass"], themed, "en")
    built = [file for file in (site / "lumped-mass").rglob("*.*") if file.suffix != ".pdf"]
    assert any(b'class="drawing"' in file.read_bytes() for file in built)
    for file in built:
        without_pdf = file.read_bytes().replace(
            b'<a class="downloads" href="../lumped-mass.ja.pdf">PDF</a>', b""
        )
        assert preview.file(file.relative_to(site).as_posix()) == without_pdf


def test_only_the_site_is_served_and_only_under_this_computers_name(rc):
    def get(path, **headers):
        connection = HTTPConnection(address.removeprefix("http://"), timeout=60)
        connection.request("GET", quote(path), headers=headers)
        reply = connection.getresponse()
        return reply.status, reply.read().decode()

    rc.edit("[ja, en, ja-en]", "[ja, en]")
    (rc.path / "columns.csv").rename(rc.path / "aside.csv")
    with serving(rc.path) as address:
        assert 'There is no file "columns.csv"' in get("/")[1]
        (rc.path / "aside.csv").rename(rc.path / "columns.csv")
        assert "rc-diagnosis/en/index.html" in get("/")[1]
        line = rc.edit("evaluation.Iso", "evaluation.Izo", "overview.ja.md")
        assert f"overview.ja.md:{line}" in get("/rc-diagnosis/en/index.html")[1]
        rc.edit("evaluation.Izo", "evaluation.Iso", "overview.ja.md")
        assert get("/", Host="other.invalid")[0] == 403
        for path in (
            "/rc-diagnosis/project.yml",
            "/../rc-diagnosis/project.yml",
            "/rc-diagnosis/ja-en/index.html",
        ):
            assert get(path)[0] == 404


def test_a_port_in_use_is_told():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = keisansho("serve", "projects/rc-diagnosis", "--port", taken.getsockname()[1])
    assert done.returncode == 2 and "--port" in done.stderr and "Traceback" not in done.stderr
