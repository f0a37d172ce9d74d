"""Running MkDocs for the command."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import Abort

from calc.trace import Text
from calc.trace.text import Language
from macros.failure import Failure
from macros.site.content import Content
from macros.site.output import files_in, writing
from macros.site.plugin import BookPlugin
from macros.site.preview import Preview
from macros.site.server import serve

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


def themed(content: Content) -> dict[str, bytes]:
    """The files that ``write_site`` would write."""
    with writing(Path(gettempdir())), TemporaryDirectory(prefix="keisansho-") as folder:
        write_site(content, Path(folder))
        return files_in(Path(folder))


def serve_site(projects: Sequence[Path], port: int, language: Language = "en") -> None:
    serve(Preview(projects, themed, language), port)
