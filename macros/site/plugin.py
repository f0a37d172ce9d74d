"""The MkDocs plugin: hands finished pages to the theme, and gives each book its own navigation."""

import re
from html import escape
from pathlib import Path
from typing import Any

from mkdocs.config import base, config_options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, event_priority, get_plugin_logger
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import get_toc
from mkdocs.utils.templates import TemplateContext

from calc.trace import InputError
from macros.book.book import PROGRAM
from macros.failure import Failure
from macros.site.content import Content, SitePage, make_content
from macros.site.output import claim
from macros.site.projects import projects_under
from macros.site.shelf import SEARCH_INDEX, search_files

log = get_plugin_logger(__name__)
# Our own search needs none of lunr's language packs.
_UNUSED = re.compile(r"javascripts/lunr/|\.map$|^sitemap\.xml$")
_NOT_SEARCHED = re.compile(r"<svg\b.*?</svg>|</?(?:button|td|tr|i)\b[^>]*>", re.DOTALL)


class Options(base.Config):  # type: ignore[no-untyped-call]
    projects = config_options.ListOfItems(config_options.Type(str), default=[])
    pdf = config_options.Type(bool, default=True)


class BookPlugin(BasePlugin[Options]):  # type: ignore[no-untyped-call]
    serving = False
    supplied: Content | None = None
    """Set by the command, which makes the content itself. With no front page, it wants the pages alone."""

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self.serving = command == "serve"

    def on_config(self, config: MkDocsConfig) -> None:
        # Everything that can fail happens here, before MkDocs empties the site folder.
        root = Path(config.config_file_path).parent
        try:
            self.projects = [root / name for name in self.config.projects] or (
                [] if self.supplied else projects_under(root / "projects")
            )
            self.content = self.supplied or make_content(
                self.projects, self.config.pdf and not self.serving, True, log.info
            )
        except (InputError, Failure) as error:
            raise PluginError(str(error)) from None
        finally:
            self.supplied = None
        if self.content.no_pdf_because and self.projects:
            log.warning(str(self.content.no_pdf_because))
        front = [self.content.front] if self.content.front else []
        pages = [*front, *(page for book in self.content.books for page in book)]
        self.pages = {f"{page.path}.md": page for page in pages}
        config.theme.dirs.insert(0, str(Path(__file__).with_name("theme")))
        config.copyright = PROGRAM
        if not config.site_url:
            # It would list nothing, and its packed copy is stamped with the date.
            config.theme.static_templates.discard("sitemap.xml")
        config.nav = [
            *map(_entry, front),
            *({book[0].path: list(map(_entry, book))} for book in self.content.books),
        ]

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        for file in list(files):
            if not self.content.front or _UNUSED.search(file.src_uri):
                files.remove(file)
        for path, data in (dict.fromkeys(self.pages, b"") | self.content.files).items():
            files.append(File.generated(config, path, content=data, inclusion=InclusionLevel.INCLUDED))

    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        ours = self.pages[page.file.src_uri]
        page.meta.update(ours.meta)
        page.toc = get_toc(_nested(ours))
        # The search plugin reads this, tag by tag. The page gets its whole text back before it is written.
        return _NOT_SEARCHED.sub("", ours.html)

    @event_priority(-50)
    def on_page_context(
        self, context: TemplateContext, /, *, page: Page, config: MkDocsConfig, nav: Navigation
    ) -> None:
        ours = self.pages[page.file.src_uri]
        page.content = str(ours.html)
        config.theme["language"] = ours.language
        config.site_name = escape(ours.book_name or ours.title)
        context["nav"] = Navigation(page.parent.children if page.parent else [page], nav.pages)
        if page.previous_page and page.previous_page.parent is not page.parent:
            page.previous_page = None
        if page.next_page and page.next_page.parent is not page.parent:
            page.next_page = None

    def on_template_context(
        self, context: TemplateContext, /, *, template_name: str, config: MkDocsConfig
    ) -> None:
        context["nav"] = Navigation([], [])

    @event_priority(-100)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        site = Path(config.site_dir)
        for name, data in search_files([(site / SEARCH_INDEX).read_bytes()]).items():
            (site / name).write_bytes(data)
        if self.projects:
            claim(site)

    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Any) -> None:
        read = {file.parent for results in self.content.results for file in results.project.folder.read}
        for folder in sorted(read):
            server.watch(str(folder))


def _entry(page: SitePage) -> dict[str, str]:
    return {escape(page.title): f"{page.path}.md"}


def _nested(page: SitePage) -> list[Any]:
    levels: dict[int, list[Any]] = {0: []}
    for level, anchor, label in page.contents:
        children: list[Any] = []
        above = max(known for known in levels if known < level)
        levels[above].append({"level": level, "id": anchor, "name": escape(label), "children": children})
        levels = {known: entries for known, entries in levels.items() if known < level} | {level: children}
    return levels[0]
