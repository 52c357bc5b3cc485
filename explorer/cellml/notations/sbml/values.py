"""The kinds that each edition of SBML knows, and what a wrong kind or scale probably meant."""

from typing import NamedTuple

from explorer.algebra.built_in import BUILT_IN, US_SPELLINGS
from explorer.algebra.numbers import parse_integer
from explorer.algebra.prefixes import PREFIX_POWER
from explorer.algebra.rational import Rational
from explorer.cellml.notations.definition_writer import NewTerm, terms_from
from explorer.cellml.notations.sbml.mistakes import INVALID_SCALE, UNKNOWN_KIND
from explorer.mistakes.intent import Diagnosis, nearest
from explorer.mistakes.name_reading import NameReader
from explorer.mistakes.prefixes import diagnose_prefix
from explorer.mistakes.spelling import US_SPELLING
from explorer.wording.sentences import say


class Edition(NamedTuple):
    """Both are None for a fragment, which may then use what any recent edition allows."""

    level: int | None = None
    version: int | None = None

    @property
    def has_offsets(self) -> bool:
        return self == (2, 1)

    @property
    def settings(self) -> list[str]:
        """The attributes of a `unit`."""
        settings = ["kind", "exponent", "scale"]
        if self.level != 1:
            settings.append("multiplier")
        return [*settings, "offset"] if self.has_offsets else settings

    @property
    def predefined(self) -> dict[str, list[tuple[str, int]]]:
        """The names that need no definition, with each kind and exponent that one may give them."""
        if self.level == 3:
            return {}
        allowed = {"substance": [("mole", 1), ("item", 1)], "volume": [("litre", 1)]}
        allowed["time"] = [("second", 1)]
        if self.level == 1:
            return allowed
        allowed |= {"area": [("metre", 2)], "length": [("metre", 1)]}
        allowed["volume"] += [("metre", 3)]
        if self.version == 1:
            return allowed
        allowed["substance"] += [("gram", 1), ("kilogram", 1)]
        return {name: [*kinds, ("dimensionless", 1)] for name, kinds in allowed.items()}

    def knows(self, kind: str) -> bool:
        """Level 1 ignores case."""
        return kind in self.kinds or (
            self.level == 1 and kind.lower() in map(str.lower, self.kinds)
        )

    @property
    def kinds(self) -> list[str]:
        kinds = [*BUILT_IN, "item"]
        if self.level == 1:
            kinds += US_SPELLINGS
        if self.level == 1 or self.has_offsets:
            kinds += ("celsius", "Celsius")
        if self.level not in (1, 2):
            kinds.append("avogadro")
        return kinds


def diagnose_kind(kind: str, edition: Edition, defined: set[str]) -> Diagnosis:
    known = {name.lower(): name for name in edition.kinds}
    singular = kind.lower() if kind.lower() in known else kind.lower().removesuffix("s")
    if singular in known:
        message = say("SBML spells this kind `{}`, not `{}`.", known[singular], kind)
        return Diagnosis(UNKNOWN_KIND, message, known[singular], certain=True)
    if uk := US_SPELLINGS.get(singular):
        message = say("`{}` is the US spelling. Since level 2, SBML only knows `{}`.", kind, uk)
        return Diagnosis(US_SPELLING, message, uk, certain=True)
    if kind.lower() == "celsius":
        message = say("SBML has dropped `Celsius`. Use `kelvin`, whose degrees are the same size.")
        return Diagnosis(UNKNOWN_KIND, message, "kelvin")
    if singular == "avogadro":
        return Diagnosis(UNKNOWN_KIND, say("SBML has had `avogadro` only since level 3."))
    if kind in defined:
        message = say(
            "`{}` is one of your definitions, and SBML cannot build one on another. Write out "
            "its `unit` elements here.",
            kind,
        )
        return Diagnosis(UNKNOWN_KIND, message)
    message = say("`{}` is not a `kind` in SBML.", kind)
    if not NameReader().factors(kind) and (near := nearest(kind, edition.kinds)):
        return Diagnosis(UNKNOWN_KIND, message + say(" Did you mean `{}`?", near), near)
    return Diagnosis(UNKNOWN_KIND, message + say(" Use built-in units, such as `mole` or `item`."))


def terms_meant_by(kind: str, power: Rational) -> list[NewTerm]:
    return [
        term._replace(exponent=term.exponent * power, multiplier=term.multiplier**power)
        for term in terms_from(NameReader().factors(kind) or [])
    ]


def diagnose_scale(text: str) -> Diagnosis:
    as_prefix = diagnose_prefix(text, "2.0")
    meant = text if text in PREFIX_POWER else as_prefix.replacement or ""
    power = PREFIX_POWER.get(meant, parse_integer(meant))
    message = say("`scale` is a power of ten, so it must be a whole number and not `{}`.", text)
    if power is None:
        return Diagnosis(INVALID_SCALE, message + say(" A factor goes in `multiplier`."))
    certain = as_prefix.certain or text in PREFIX_POWER
    return Diagnosis(INVALID_SCALE, message + say(" Write `{}`.", power), str(power), certain)
