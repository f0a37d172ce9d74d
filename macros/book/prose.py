"""The engineer's own Markdown. Its macros run in a sandbox, and its markup stays text."""

import base64
import re
from collections.abc import Callable
from traceback import walk_tb
from typing import Any
from urllib.parse import unquote

from jinja2 import StrictUndefined, TemplateSyntaxError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markdown_it.token import Token
from markupsafe import Markup, escape

from calc.inputs.fields import Prose
from calc.inputs.markdown import markdown_parser
from calc.inputs.pictures import read_picture
from calc.results import Results
from calc.trace import Check, InputError, Problem, Refusal, Source, Text, Value
from calc.trace.problems import suggest
from calc.trace.text import Language
from macros.book import steps
from macros.book.page import Page, Writer
from macros.book.voice import Voice
from macros.typeset.symbols import with_symbols

_PLACEHOLDER = re.compile(r"(?:<p>)\ue000(\d{1,9})\ue002(?:</p>)|\ue000(\d{1,9})[\ue001\ue002]")
# CommonMark takes no "**" after Japanese punctuation as closing; a stand-in letter beside it makes it so.
_BOLD = re.compile(r"\*\*(?![\s*])([^*\n]+)(?<!\s)\*\*")
_ALLOWED = (nodes.Output, nodes.TemplateData, nodes.Call, nodes.Const)
_USAGE = Text(
    '使えるのは {{ value("ID") }}、{{ verdict("ID") }}、{{ steps("ID", …) }}、{{ check("ID") }} です。',
    'The macros are {{ value("ID") }}, {{ verdict("ID") }}, {{ steps("ID", …) }} and {{ check("ID") }}.',
)

Section = tuple[int, str, list[Token]]


def prose_html(prose: Prose, writer: Writer, results: Results) -> Markup:
    """In ja-en, two files with the same outline are set section by section; others, one after the other."""
    languages = writer.voice.languages[:1] if prose.files.ja == prose.files.en else writer.voice.languages
    readers = [_Reader(prose, language, writer, results) for language in languages]
    outlines = [[level for level, _, _ in reader.sections] for reader in readers]
    html = Markup()
    for together in [readers] if outlines[0] == outlines[-1] else [[reader] for reader in readers]:
        for parallel in zip(*(reader.sections for reader in together), strict=True):
            if level := parallel[0][0]:
                html += (writer.section if level <= 2 else writer.subsection)(
                    Text(parallel[0][1], parallel[-1][1])
                )
            counts = writer.counts.copy()
            for reader, (_, _, tokens) in zip(together, parallel, strict=True):
                writer.counts = counts.copy()
                style = "prose" if reader is readers[0] else "prose second"
                html += Markup('<div class="{}" lang="{}">{}</div>').format(
                    style, reader.language, reader.html(tokens)
                )
    return html


def try_macros(prose: Prose, results: Results) -> None:
    """Raises the InputError that setting the text would."""
    for edition in results.project.file.editions:
        voice = Voice(edition, False)
        prose_html(prose, Writer(Page("", "", prose.files), voice, lambda *_: Markup(), {}), results)


class _Reader:
    def __init__(self, prose: Prose, language: Language, writer: Writer, results: Results) -> None:
        self.file, self.written, self.language = prose.files[language], prose.markdown[language], language
        self.writer, self.results = writer, results
        self.voice = Voice(language, writer.voice.on_screen)
        self.fragments: list[Markup] = []
        self.markdown = markdown_parser()
        self.markdown.add_render_rule(
            "text", lambda _, tokens, index, *rest: str(with_symbols(tokens[index].content))
        )
        self.markdown.add_render_rule("table_open", lambda *_: '<div class="scroll"><table class="data">')
        self.markdown.add_render_rule("table_close", lambda *_: "</table></div>")
        self.markdown.add_render_rule("image", lambda _, tokens, index, *rest: self._picture(tokens[index]))
        self.sections = self._outline(
            self.markdown.parse(_BOLD.sub("**\ue003\\1\ue003**", self._with_macros_run()))
        )

    def _with_macros_run(self) -> str:
        environment = ImmutableSandboxedEnvironment(undefined=StrictUndefined)
        environment.globals = self._macros()
        try:
            tree = environment.parse(re.sub("[\ue000-\ue002]", "", self.written))
            # Calls with plain arguments are all that prose needs, and they always finish.
            called = {
                id(call.node) for call in tree.find_all(nodes.Call) if isinstance(call.node, nodes.Name)
            }
            for node in tree.find_all(nodes.Node):
                if not isinstance(node, _ALLOWED) and id(node) not in called:
                    raise TemplateSyntaxError("not a macro call", node.lineno)
            return environment.from_string(tree).render()
        except Exception as error:  # whatever a macro is given, the engineer gets a line and a remedy
            lines = [
                line
                for frame, line in walk_tb(error.__traceback__)
                if frame.f_code.co_filename == "<template>"
            ]
            source = Source(self.file, getattr(error, "lineno", None) or (lines[-1] if lines else 1))
            if isinstance(error, Refusal):
                raise InputError([error.at(source)]) from None
            fault = Text("マクロを実行できません（{why}）。", "This macro cannot be run ({why}).").format(
                why=getattr(error, "message", error)
            )
            raise InputError([Problem(source, "", fault, _USAGE)]) from None

    def _macros(self) -> dict[str, Any]:
        ledger, voice = self.results.ledger, self.voice

        def value(id: str) -> Value:
            if id not in ledger.values:
                raise Refusal(
                    Text("ID「{id}」の値はありません。", 'No value has the id "{id}".').format(id=id),
                    suggest(id, ledger.values),
                )
            return ledger.values[id]

        def check(id: str) -> Check:
            if id not in ledger.checks:
                raise Refusal(
                    Text("ID「{id}」の検定はありません。", 'No check has the id "{id}".').format(id=id),
                    suggest(id, ledger.checks),
                )
            return ledger.checks[id]

        def held(make: Callable[..., Markup], end: str) -> Callable[..., str]:
            def macro(*ids: str) -> str:
                self.fragments.append(make(*ids))
                return f"\ue000{len(self.fragments) - 1}{end}"

            return macro

        return {
            "value": held(lambda id: voice.value(value(id), with_unit=True), "\ue001"),
            "verdict": held(lambda id: voice.item(check(id)), "\ue001"),
            "steps": held(
                lambda *ids: Markup().join(steps.step(voice, value(id), value(id).title) for id in ids),
                "\ue002",
            ),
            "check": held(lambda id: steps.check_box(voice, check(id), Markup()), "\ue002"),
        }

    def _outline(self, tokens: list[Token]) -> list[Section]:
        sections: list[Section] = [(0, "", [])]
        stream = iter(tokens)
        for token in stream:
            if token.type == "heading_open" and token.level == 0 and token.tag in ("h1", "h2", "h3"):
                sections.append(
                    (
                        int(token.tag[1]),
                        re.sub("\\*\\*\ue003|\ue003\\*\\*", "", _PLACEHOLDER.sub("", next(stream).content)),
                        [],
                    )
                )
                next(stream)
            else:
                sections[-1][2].append(token)
        return sections

    def html(self, tokens: list[Token]) -> Markup:
        # A link's title and a fence's language become attributes, where a placeholder must never land.
        for token in tokens:
            token.info = "" if token.type == "fence" else token.info
            for child in token.children or ():
                child.attrs.pop("title", None)
        html = self.markdown.renderer.render(tokens, self.markdown.options, {})

        def fragment(match: re.Match[str]) -> str:
            index = int(match[1] or match[2])
            return self.fragments[index] if index < len(self.fragments) else ""

        return Markup(_PLACEHOLDER.sub(fragment, html.replace("\ue003", "")))

    def _picture(self, token: Token) -> str:
        typed, folder = unquote(str(token.attrs["src"])), self.results.project.folder
        line = self.written.count("\n", 0, max(0, self.written.find(typed))) + 1
        try:
            kind, content = read_picture(folder, typed, Source(self.file))
        except Refusal as refusal:
            raise InputError([refusal.at(Source(self.file, line))]) from None
        data, text = base64.b64encode(content).decode(), _PLACEHOLDER.sub("", token.content)
        self.writer.counts["figure"] += 1
        label = (
            f"{Text('図', 'Figure')[self.language]} {self.writer.page.number}.{self.writer.counts['figure']}"
        )
        caption = Markup('<span class="caption"><span class="number">{}</span> {}</span>').format(
            label, with_symbols(text)
        )
        return (
            f'<span class="figure"><img src="data:{kind};base64,{data}" alt="{escape(text)}">{caption}</span>'
        )
