"""An edition's way of saying things, on screen or in print. All text passes through here to be escaped."""

from dataclasses import dataclass
from decimal import Decimal

from markupsafe import Markup

from calc.inputs.fields import Designated
from calc.inputs.project_file import Edition
from calc.trace import Check, Cite, Status, Text, Value, Verdict
from calc.trace.check import Compared
from calc.trace.figures import Figure
from calc.trace.text import FIELD, Language
from calc.trace.units import printed
from calc.trace.value import Direct
from macros.typeset.symbols import symbol_html, with_symbols, without_markup

NOT_COMPUTED = Text("算定不能", "not computed")
DIRECT = Text("直接入力", "direct entry")


@dataclass(frozen=True)
class Voice:
    edition: Edition
    on_screen: bool

    @property
    def languages(self) -> tuple[Language, ...]:
        return ("ja", "en") if self.edition == "ja-en" else (self.edition,)

    def _each(self, text: Text) -> tuple[Language, ...]:
        return self.languages[:1] if text.ja == text.en else self.languages

    def plain(self, text: Text, between: str = " / ") -> str:
        """For titles and figures. Not escaped."""
        return between.join(without_markup(text[language]) for language in self._each(text))

    def words(self, text: Text | str, /, **fields: object) -> Markup:
        """A phrase. In ja-en the English follows, in a span that the style sheet may set on its own line."""
        text = text if isinstance(text, Text) else Text.same(text)
        first, *rest = (self._filled(text, language, fields) for language in self._each(text))
        return first + Markup().join(
            Markup(' <span class="second" lang="en">{}</span>').format(phrase) for phrase in rest
        )

    def paragraph(self, text: Text, kind: str = "text", /, **fields: object) -> Markup:
        return Markup().join(
            Markup('<p class="{}{}" lang="{}">{}</p>').format(
                kind, " second" if index else "", language, self._filled(text, language, fields)
            )
            for index, language in enumerate(self._each(text))
        )

    def _filled(self, text: Text, language: Language, fields: dict[str, object]) -> Markup:
        if not fields:
            return with_symbols(text[language])
        alone = Voice(language, self.on_screen)
        parts = enumerate(FIELD.split(text[language]))
        return Markup().join(
            alone.item(fields[part], with_unit=True) if index % 2 else with_symbols(part)
            for index, part in parts
        )

    def item(self, item: object, with_unit: bool = False) -> Markup:
        """Whatever may stand in a cell or a sentence."""
        match item:
            case Markup():
                return item
            case Value():
                return self.value(item, with_unit)
            case Check():
                return self.verdict(item.verdict, item.superseded_by is not None)
            case Designated():
                return self._designation(item)
            case Figure():
                return figure_html(item)
            case Text():
                return self.words(item)
            case list() if item:
                return Markup("<br>").join(map(self.item, item))
            case None | []:
                return Markup("—")
        return Markup("{}").format(item)

    def value(self, value: Value, with_unit: bool = False, flagged: bool = True) -> Markup:
        if not value.known:
            shown = self.words(NOT_COMPUTED)
        elif value.word:
            shown = self.words(value.word.label)
        else:
            shown = figure_html(value.figure)
        html = self.opening(value.id, shown)
        if with_unit and value.known and value.unit:
            html += printed(value.unit) if value.unit == "deg" else f"\N{NO-BREAK SPACE}{printed(value.unit)}"
        return html + self.flag(value) if flagged else html

    def _designation(self, group: Designated) -> Markup:
        """``2-D10@100``, in which each part opens its own input."""
        parts = [part for part in group.parts if isinstance(part, Value)]
        html = Markup().join(
            self.opening(part.id, Markup("{}").format(part.key or part.figure.mantissa(grouped=False)))
            if isinstance(part, Value)
            else part
            for part in group.parts
        )
        return Markup('<span class="number">{}{}</span>').format(html, max(map(self.flag, parts)))

    def opening(self, id: str, shown: Markup) -> Markup:
        """On screen, a click opens the derivation."""
        if self.on_screen:
            return Markup('<button type="button" class="value" data-id="{}">{}</button>').format(id, shown)
        return shown

    def flag(self, value: Value) -> Markup:
        """The sign on a value that is neither computed nor the engineer's own datum. The summary has the key."""
        sign = (
            "d"
            if isinstance(value.origin, Direct)
            else MARK_SIGNS[value.mark.basis.name]
            if value.mark
            else ""
        )
        return Markup('<sup class="flag">*{}</sup>').format(sign) if sign else Markup()

    def verdict(self, verdict: Verdict, superseded: bool = False) -> Markup:
        style = "superseded" if superseded else verdict.lower()
        return Markup('<span class="verdict {}">{}</span>').format(
            style, f"({verdict})" if superseded else verdict.value
        )

    def requirement(self, compared: Compared) -> Markup:
        left, right = (
            symbol_html(side.symbol) or self.value(side, True) for side in (compared.left, compared.right)
        )
        return left + f" {compared.relation} " + right

    def cite(self, cite: Cite) -> Markup:
        dagger = "†" if cite.status is Status.UNVERIFIED else ""
        return Markup('<span class="cite" data-search-exclude="1">{}{}</span>').format(
            cite.label[self.languages[0]], dagger
        )


MARK_SIGNS = {"imported": "i", "inferred": "e", "calibrated": "c", "invented": "a"}


def figure_html(figure: Figure) -> Markup:
    power = Markup("×10<sup>{}</sup>").format(Figure(Decimal(figure.power))) if figure.power else Markup()
    return figure.mantissa() + power
