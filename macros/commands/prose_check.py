"""``check`` finds the faults in the engineer's Markdown that ``build`` would."""

import re

from calc.inputs.fields import Prose
from calc.results import Results
from calc.trace import Ledger

_CALL = re.compile(r'\{\{ *(value|steps|verdict|check)\("([^"\\\n{}]*)"\) *\}\}')


def check_prose(results: Results) -> None:
    """Raises InputError. The slow imports of the book are made only for a text that is not plainly right."""
    for chapter in results.chapters:
        prose = chapter.outcome
        if isinstance(prose, Prose) and not all(
            _is_plainly_right(text, results.ledger) for text in (prose.markdown.ja, prose.markdown.en)
        ):
            from macros.book.prose import try_macros

            try_macros(prose, results)


def _is_plainly_right(markdown: str, ledger: Ledger) -> bool:
    def unless_known(call: re.Match[str]) -> str:
        known = ledger.values if call[1] in ("value", "steps") else ledger.checks
        return "{" * (call[2] not in known) + "{ "

    return not re.search(r"\{[{%#]", _CALL.sub(unless_known, markdown))
