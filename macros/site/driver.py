"""Running MkDocs for the command."""

import logging
from collections.abc import Sequence
from pathlib import Path

from mkdocs.commands.build import build
from mkdocs.commands.serve import serve
from mkdocs.config import load_config
from mkdocs.exceptions import Abort
from mkdocs.utils.yaml import yaml_load

from calc.trace import Text
from macros.failure import Failure
from macros.site.content import Content
from macros.site.plugin import BookPlugin

_CONFIG = Path(__file__).with_name("mkdocs.yml")


def write_site(content: Content, folder: Path) -> None:
    config = load_config(str(_CONFIG), site_dir=str(folder), strict=True)
    plugin = config.plugins["keisansho"]
    assert isinstance(plugin, BookPlugin)
    plugin.supplied = content
    config.plugins.on_startup(command="build", dirty=False)
    try:
        build(config)
    except Abort as abort:
        raise Failure(
            Text("サイトを作成できませんでした: {why}", "The site could not be made: {why}").format(why=abort)
        ) from None
    finally:
        config.plugins.on_shutdown()


def serve_site(projects: Sequence[Path], port: int) -> None:
    logging.basicConfig(format="%(message)s")
    logging.getLogger("mkdocs").setLevel(logging.INFO)
    with _CONFIG.open("rb") as file:
        plugins = yaml_load(file)["plugins"]
    plugins["keisansho"] = {"projects": [str(project.resolve()) for project in projects]}
    try:
        serve(str(_CONFIG), dev_addr=f"127.0.0.1:{port}", plugins=plugins)
    except Abort as abort:
        raise Failure(
            Text("サイトを作成できませんでした: {why}", "The site could not be made: {why}").format(why=abort)
        ) from None
    except OSError as error:
        advice = Text(
            "ポート {port} を使えません（{why}）。--port で別の番号を指定してください。",
            "Port {port} cannot be used ({why}). Choose another with --port.",
        )
        raise Failure(advice.format(port=port, why=error.strerror)) from None
