"""What opens when a number on the site is clicked: its derivation, and the way down to its inputs."""

from collections import defaultdict

from markupsafe import Markup

from calc.trace import Check, Ledger, Text, Value
from calc.trace.value import Direct, Entered
from macros.book import steps
from macros.book.voice import Voice
from macros.typeset.symbols import symbol_html


def panels(ledger: Ledger, voice: Voice, only: str | None = None) -> dict[str, dict[str, str]]:
    """Each value's and check's panel, by chapter and id. ``only`` names the one chapter that is wanted."""
    found: dict[str, dict[str, str]] = defaultdict(dict)
    items: list[Value | Check] = [*ledger.values.values(), *ledger.checks.values()]
    for item in items:
        chapter = item.id.partition(".")[0]
        if only in (None, chapter):
            found[chapter][item.id] = _panel(item, voice)
    return found


def _panel(item: Value | Check, voice: Voice) -> str:
    html = Markup('<p class="title">{}</p><p class="source">{}</p>').format(voice.words(item.title), item.id)
    uses = item.uses
    if isinstance(item, Check):
        html += steps.check_box(voice, item, Markup())
    else:
        html += steps.working(voice, item) + _provenance(item, voice)
        uses = item.origin.replaces.uses if isinstance(item.origin, Direct) else uses
    if uses:
        rows = (
            Markup("<tr><td>{}</td><td>{}</td><td>{}</td></tr>").format(
                symbol_html(used.symbol), voice.value(used, True), voice.words(used.title)
            )
            for used in uses
        )
        html += Markup('<table class="uses">{}</table>').format(Markup().join(rows))
    if item.cite:
        html += voice.paragraph(
            Text("{title}：{status}", "{title}: {status}"),
            "how",
            title=item.cite.full,
            status=item.cite.status.value,
        )
    return str(html)


def _provenance(value: Value, voice: Voice) -> Markup:
    if not isinstance(value.origin, Entered):
        return Markup()
    if value.source is None:
        html = voice.paragraph(
            Text("入力がないため、既定値を用いている。", "Not entered, so the default applies.")
        )
    else:
        html = Markup("<p>{} <code>{}</code></p>").format(
            voice.words(Text("入力位置", "Entered at")), value.source
        )
    if value.mark:
        html += voice.paragraph(
            Text("{basis}：{note}", "Marked {basis}. {note}"),
            basis=value.mark.basis.value,
            note=value.mark.note,
        )
    return html
