"""Serves a preview on this computer alone. Each page asks whether the inputs have changed, and reloads if so."""

import mimetypes
import os
import sys
import threading
import traceback
from collections.abc import Iterable
from contextlib import suppress
from html import escape
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from secrets import token_hex
from urllib.parse import unquote, urlsplit

from calc.trace import InputError, Text
from macros.failure import Failure
from macros.site.preview import Preview

_LOOPBACK = "127.0.0.1"
_VERSION = ".version"
_RELOAD = """<script>(async () => {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, 250));
    const version = document.hidden ? null : await fetch("/%s").then((reply) => reply.text(), () => null);
    if (version && version !== "%s") return location.reload();
  }
})();</script></body>"""
_FAULTS = """<!doctype html>
<html lang="{language}"><head><meta charset="utf-8"><meta name="color-scheme" content="light dark"><title>{title}</title></head>
<body style="font: 1rem/1.7 sans-serif; margin: 2em auto; max-width: 60em; padding: 0 1em"><h1>{title}</h1><p>{advice}</p>
{faults}</body></html>"""
_FAULT = '<p style="border-left: 4px solid #b3261e; overflow-wrap: anywhere; padding-left: 1em; white-space: pre-wrap">{}</p>\n'
_ADVICE = Text(
    "修正して保存すると、このページは自動的に更新されます。", "Mend it and save, and this page will reload."
)
# Not the machine's own table: on Windows it may call a script plain text.
_TYPES = mimetypes.MimeTypes()


class _Server(ThreadingHTTPServer):
    # On Windows this would let two servers share a port.
    allow_reuse_address = os.name != "nt"

    def __init__(self, preview: Preview, port: int) -> None:
        super().__init__((_LOOPBACK, port), _Handler)
        self.preview, self.turn, self.run = preview, threading.Lock(), token_hex(4)

    @property
    def version(self) -> str:
        return f"{self.run}-{self.preview.version}"

    def answer(self, path: str, asked_from: str) -> bytes | None:
        is_page, language = path.endswith(".html"), self.preview.language
        with self.turn:
            try:
                if path == _VERSION:
                    self.preview.refresh()
                    return self.version.encode()
                data = self.preview.file(path, asked_from)
            except InputError as error:
                faults = [problem.describe(language) for problem in error.problems]
                data = (
                    self._page(Text("入力に誤りがあります", "The input has an error"), faults)
                    if is_page
                    else None
                )
            except Exception as error:  # the next save may well mend it, so the server stays up
                traceback.print_exc()
                why = error.text[language] if isinstance(error, Failure) else repr(error)
                data = (
                    self._page(Text("ページを作成できません", "The page could not be made"), [why])
                    if is_page
                    else None
                )
            if data and is_page:
                return data.replace(b"</body>", (_RELOAD % (_VERSION, self.version)).encode())
            return data

    def _page(self, title: Text, faults: Iterable[str]) -> bytes:
        language, listed = (
            self.preview.language,
            "".join(_FAULT.format(escape(fault, False)) for fault in faults),
        )
        page = _FAULTS.format(
            language=language, title=title[language], advice=_ADVICE[language], faults=listed
        )
        return page.encode(errors="replace")


def _file_of(address: str) -> str:
    path = unquote(urlsplit(address).path)
    return (f"{path}index.html" if path.endswith("/") else path).removeprefix("/")


class _Handler(BaseHTTPRequestHandler):
    server: _Server

    def do_GET(self) -> None:
        # A web page can point its own name at this address, to read the book.
        if self.headers.get("Host", _LOOPBACK).partition(":")[0] not in (_LOOPBACK, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN)
            return
        path = _file_of(self.path)
        data = self.server.answer(path, _file_of(self.headers.get("Referer", "")))
        with suppress(ConnectionError):  # the reader has moved on
            if data is None:
                self.send_error(HTTPStatus.NOT_FOUND)
                return
            kind = _TYPES.guess_type(path)[0] or "application/octet-stream"
            self.send_response(HTTPStatus.OK)
            self.send_header("Content-Type", f"{kind}; charset=utf-8" if kind.startswith("text/") else kind)
            self.send_header("Content-Length", str(len(data)))
            self.send_header(
                "Cache-Control", "max-age=3600" if path.endswith((".otf", ".ttf")) else "no-store"
            )
            self.end_headers()
            self.wfile.write(data)

    def log_message(self, format: str, *args: object) -> None:
        """Pages ask several times a second, which is no news."""


def serve(preview: Preview, port: int) -> None:
    try:
        server = _Server(preview, port)
    except OSError as error:
        advice = Text(
            "ポート {port} を使えません（{why}）。--port で別の番号を指定してください。",
            "Port {port} cannot be used ({why}). Choose another with --port.",
        )
        raise Failure(advice.format(port=port, why=error.strerror)) from None
    news = Text("{address} で表示できます（終了は Ctrl-C）。", "Serving on {address} (Ctrl-C to stop).")
    print(news.format(address=f"http://{_LOOPBACK}:{port}/")[preview.language], file=sys.stderr, flush=True)
    with server, suppress(KeyboardInterrupt):
        server.serve_forever()
