"""Reads `units` elements into definitions, as if every certain fix had been applied."""

from collections.abc import Callable
from typing import TypeVar

from explorer import limits
from explorer.algebra.numbers import parse_real
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, ZERO, Scale
from explorer.cellml.model import Definition, Import, Term
from explorer.cellml.namespaces import MATHML, VERSION_OF, split_name
from explorer.cellml.parsing import Element, Tree
from explorer.cellml.repair.prose import stray_text
from explorer.findings import Finding, Fix, Mistake, RefusalError, Span, replacing
from explorer.mistakes import structure
from explorer.mistakes.identifiers import IDENTIFIER, diagnose_name
from explorer.mistakes.intent import Diagnosis, nearest, trimmed
from explorer.mistakes.legacy import INVALID_OFFSET, LEGACY_FEATURE
from explorer.mistakes.numbers import ODD_MULTIPLIER, diagnose_number
from explorer.mistakes.prefixes import diagnose_prefix, parse_prefix
from explorer.mistakes.size import PAST_LIMIT
from explorer.wording.sentences import (
    Sentence,
    say,
)

Value = TypeVar("Value")
_Attributes = tuple[tuple[str, str], ...]
# The fields of a `Term` after its place.
_Values = tuple[str | None, int, Rational, Scale, Scale, dict[str, str]]
_UNIT_ATTRIBUTES = ("units", "prefix", "exponent", "multiplier")
BLANK = " \t\r\n"


class DefinitionReader:
    def __init__(self, tree: Tree, version: str, findings: list[Finding]) -> None:
        self._places = tree.places
        self._locator = tree.locator
        self._version = version
        self._modern = version == "2.0"
        self._findings = findings
        self._unit_attributes = dict.fromkeys(
            (*_UNIT_ATTRIBUTES, "id" if self._modern else "offset")
        )
        self._units_attributes = dict.fromkeys(("name", "id" if self._modern else "base_units"))
        self._import_attributes = dict.fromkeys(("name", "units_ref", *["id"] * self._modern))
        # A model repeats a few values many times, so each valid one is parsed once.
        self._prefixes: dict[str | None, int] = {None: 0}
        self._exponents: dict[str | None, Rational] = {None: 1}
        self._multipliers: dict[str | None, Scale] = {None: ONE}
        self._sound_terms: dict[_Attributes, _Values] = {}
        self._unit_tags: dict[object, str] = {}
        self._term_count = 0
        self._name: str | None = None
        self._unclear = self._assumed = False

    def read(
        self, element: Element, component: str | None, imported: Import | None = None
    ) -> Definition:
        at = self._places[element]
        written = dict(element.items())
        self._name, self._unclear, self._assumed = written.get("name"), False, False
        known = self._import_attributes if imported else self._units_attributes
        if not written.keys() <= known.keys():
            written = self._mend_attributes(at, "units", written, known)
        name = self._read_name(at, written.get("name"))
        terms = self._read_terms(element)
        if imported:
            imported = imported._replace(reference=written.get("units_ref"))
            self._check_import(at, imported, terms)
        declared_base = "base_units" in written and self._is_base(at, written["base_units"], terms)
        return Definition(
            name, component, at, terms, imported, self._unclear, self._assumed, declared_base
        )

    def _report(self, finding: Finding, hides_meaning: bool = False) -> None:
        self._findings.append(finding)
        if finding.has_certain_fix:
            self._assumed = True
        elif hides_meaning:
            self._unclear = True

    def _add(
        self,
        mistake: Mistake,
        span: Span,
        message: Sentence,
        fix: Fix | None = None,
        hides: bool = False,
    ) -> None:
        self._report(mistake.found(span, message, self._name, fix), hides)

    def _read_name(self, at: int, name: str | None) -> str:
        if name is None:
            message = say('This `units` has no name. Add one, as in `name="my_units"`.')
            self._add(structure.MISSING_ATTRIBUTE, self._locator.tag(at), message)
            return ""
        if not IDENTIFIER[self._version].fullmatch(name):
            diagnosis = diagnose_name(name, self._version)
            name = trimmed(name) if diagnosis.certain else name
            self._report(diagnosis.at(self._locator.value(at, "name"), name))
        self._name = name
        return name

    def _check_import(self, at: int, imported: Import, terms: tuple[Term, ...]) -> None:
        if imported.reference is None:
            message = say("This import does not say which units it wants. Add `units_ref`.")
            self._add(structure.MISSING_ATTRIBUTE, self._locator.tag(at), message, hides=True)
        if terms:
            message = say(
                "An imported `units` is defined in the other file. It cannot hold a `unit`."
            )
            self._add(
                structure.MISPLACED_ELEMENT, self._locator.tag(terms[0].at), message, None, True
            )

    def _is_base(self, at: int, answer: str, terms: tuple[Term, ...]) -> bool:
        span = self._locator.value(at, "base_units")
        meant = trimmed(answer).lower()
        agrees = meant == ("no" if terms else "yes")
        if self._modern:
            message = say(
                "CellML 2.0 has no `base_units`: a `units` with nothing inside is a base units."
            )
            self._remove_legacy(at, "base_units", message, certain=agrees)
        elif answer not in ("yes", "no"):
            message = say("`base_units` must be `yes` or `no`, not `{}`.", answer)
            right = "no" if terms else "yes"
            fix = replacing(span, right, say("Write `{}`", right), agrees)
            self._add(structure.UNKNOWN_ATTRIBUTE, span, message, fix)
        if meant == "yes" and terms and not self._modern:
            message = say(
                "A base units is not built from others. Remove `base_units`, or every `unit`."
            )
            self._add(structure.MISPLACED_ELEMENT, span, message, hides=True)
        return meant == "yes"

    def _remove_legacy(self, at: int, attribute: str, message: Sentence, certain: bool) -> None:
        fix = replacing(
            self._locator.attribute(at, attribute), "", say("Remove `{}`", attribute), certain
        )
        self._add(LEGACY_FEATURE, self._locator.attribute_name(at, attribute), message, fix)

    def _mend_attributes(
        self, at: int, element: str, written: dict[str, str], known: dict[str, None]
    ) -> dict[str, str]:
        mended = dict(written)
        legacy = "offset" if element == "unit" else "base_units" if self._modern else None
        for count, key in enumerate(key for key in written if key not in known and key != legacy):
            if count == 50:
                break
            namespace, name = split_name(key)
            if namespace:
                self._check_foreign_attribute(at, namespace, name)
                continue
            diagnosis = structure.diagnose_attribute(name, element, known, mended)
            finding = diagnosis.at(self._locator.attribute_name(at, name), self._name)
            if finding.fix is None:
                span = self._locator.attribute(at, name)
                finding = finding._replace(fix=replacing(span, "", say("Remove `{}`", name), False))
            if diagnosis.replacement:
                mended[diagnosis.replacement] = mended.pop(name)
            affects_value = diagnosis.replacement not in (None, "name", "id")
            self._report(finding, affects_value or name.lower() in _UNIT_ATTRIBUTES)
        return mended

    def _check_foreign_attribute(self, at: int, namespace: str, name: str) -> None:
        if self._modern or VERSION_OF.get(namespace) == self._version:
            message = say("The attribute `{}` has a namespace that is not allowed here.", name)
            span = self._locator.attribute_name(at, f":{name}")
            self._add(structure.UNKNOWN_ATTRIBUTE, span, message, hides=name in _UNIT_ATTRIBUTES)

    def _read_terms(self, element: Element) -> tuple[Term, ...]:
        tag = element.tag
        if tag not in self._unit_tags:
            self._unit_tags[tag] = "".join(str(tag).rpartition("}")[:2]) + "unit"
        expected = self._unit_tags[tag]
        terms = []
        has_offset = False
        between = element.text or ""
        for child in element[:]:
            between += child.tail or ""
            if child.tag == expected or self._is_meant_as_unit(child, element):
                if len(child) or child.text:
                    self._check_inside_unit(child)
                attributes = tuple(child.items())
                values = self._sound_terms.get(attributes) or self._read_values(child, attributes)
                terms.append(Term(self._places[child], *values))
                has_offset = has_offset or values[4] is not ZERO
        if between.strip(BLANK):
            self._check_loose_text(element)
        self._term_count += len(terms)
        if self._term_count > limits.TERMS:
            raise RefusalError(
                PAST_LIMIT, say("There are more than {:,} `unit` elements.", limits.TERMS)
            )
        for term in terms if has_offset else ():
            if not term.offset.is_zero:
                self._check_offset(term, len(terms))
        return tuple(terms)

    def _check_loose_text(self, element: Element) -> None:
        for span in self._locator.loose_text(self._places[element]):
            for finding in stray_text(self._locator.source, span, structure.LOOSE_TEXT):
                self._report(finding._replace(units=self._name), hides_meaning=True)

    def _check_offset(self, term: Term, term_count: int) -> None:
        if term_count > 1 or term.exponent != 1:
            problem = (
                say("beside another `unit`") if term_count > 1 else "with an exponent other than 1"
            )
            span = self._locator.attribute(term.at, "offset")
            fix = replacing(span, "", say("Remove `offset`"), False)
            span = self._locator.value(term.at, "offset")
            self._add(
                INVALID_OFFSET, span, say("An offset cannot stand {}. Remove it.", problem), fix
            )

    def _is_extension(self, child: Element, parent: Element) -> bool:
        namespace = split_name(str(child.tag))[0]
        return not self._modern and namespace not in (split_name(str(parent.tag))[0], MATHML)

    def _is_meant_as_unit(self, child: Element, parent: Element) -> bool:
        if self._is_extension(child, parent):
            return False
        at, name = self._places[child], split_name(str(child.tag))[1]
        span = self._locator.tag(at)
        own_namespace = split_name(str(child.tag))[0] == split_name(str(parent.tag))[0]
        if name == "units" and child.get("name") is not None:
            message = say("One definition cannot stand inside another. Move this `units` out.")
            self._add(structure.MISPLACED_ELEMENT, span, message, hides=True)
            return False
        if own_namespace and nearest(name, ["unit"]):
            certain = name.lower() in ("unit", "units") and len(child.attrib) > 0
            fix = Fix(say("Write `unit`"), self._locator.renaming(at, "unit"), certain)
            message = say("Inside a `units`, each part is a `unit`, not `{}`.", name)
            self._add(structure.MISPLACED_ELEMENT, span, message, fix, hides=True)
            return certain
        message = say("`{}` cannot go inside a `units`. Only CellML's `unit` can.", name)
        self._add(structure.MISPLACED_ELEMENT, span, message, hides=child.get("units") is not None)
        return False

    def _read_values(self, element: Element, attributes: _Attributes) -> _Values:
        at, written, found_before = self._places[element], dict(attributes), len(self._findings)
        if not written.keys() <= self._unit_attributes.keys():
            written = self._mend_attributes(at, "unit", written, self._unit_attributes)
        reference = written.get("units")
        if reference is None:
            message = say(
                'This `unit` does not say what it is built on. Add one such as `units="metre"`.'
            )
            self._add(structure.MISSING_ATTRIBUTE, self._locator.tag(at), message, hides=True)
        prefix = self._prefixes.get(written.get("prefix"))
        if prefix is None:
            prefix = self._value(at, written, "prefix", self._parse_prefix) or 0
        exponent = self._exponents.get(written.get("exponent"))
        if exponent is None:
            exponent = self._value(at, written, "exponent", self._parse_exponent)
        multiplier = self._multipliers.get(written.get("multiplier"))
        multiplier = multiplier or self._read_multiplier(at, written)
        offset = self._read_offset(at, written) if "offset" in written else ZERO
        exponent = 1 if exponent is None else exponent
        values = reference, prefix, exponent, multiplier, offset, written
        if len(self._findings) == found_before:
            self._sound_terms[attributes] = values
        return values

    def _check_inside_unit(self, element: Element) -> None:
        for child in element:
            if not self._is_extension(child, element):
                name = split_name(str(child.tag))[1]
                message = say("`{}` cannot go inside a `unit`. Put each `unit` side by side.", name)
                span = self._locator.tag(self._places[child])
                self._add(structure.MISPLACED_ELEMENT, span, message, hides=True)
        if any((text or "").strip(BLANK) for text in [element.text, *(c.tail for c in element)]):
            self._check_loose_text(element)

    def _parse_prefix(self, text: str) -> int | None:
        prefix = parse_prefix(text, self._version)
        if prefix is not None:
            Scale.of(1, prefix)  # It raises past the limit.
            self._prefixes[text] = prefix
        return prefix

    def _parse_exponent(self, text: str) -> Rational | None:
        number = parse_real(text)
        return self._exponents.setdefault(text, number.exponent()) if number else None

    def _read_multiplier(self, at: int, written: dict[str, str]) -> Scale:
        multiplier = self._value(at, written, "multiplier", parse_real) or ONE
        if multiplier.top > 0:
            if not self._unclear:
                self._multipliers[written["multiplier"]] = multiplier
        else:
            size = "negative" if multiplier.top else "zero"
            message = say(
                "The multiplier is {}, so these units have a {} size. Is that meant?", size, size
            )
            self._add(ODD_MULTIPLIER, self._locator.value(at, "multiplier"), message)
        return multiplier

    def _read_offset(self, at: int, written: dict[str, str]) -> Scale:
        if not self._modern:
            return self._value(at, written, "offset", parse_real) or ZERO
        message = say("CellML 2.0 has no `offset`. Add or subtract it in an equation instead.")
        self._remove_legacy(at, "offset", message, certain=written["offset"] in ("0", "0.0"))
        return ZERO

    def _value(
        self, at: int, written: dict[str, str], name: str, parse: Callable[[str], Value | None]
    ) -> Value | None:
        """Parse an attribute. Where its one certain fix is assumed, `written` takes that too."""
        text = written[name]
        try:
            if (value := parse(text)) is not None:
                return value
            is_prefix = name == "prefix"
            diagnosis = (
                diagnose_prefix(text, self._version) if is_prefix else diagnose_number(name, text)
            )
            if diagnosis.certain and diagnosis.replacement:
                value = parse(diagnosis.replacement)
                written[name] = diagnosis.replacement
        except limits.LimitError as error:
            value, diagnosis = None, Diagnosis(PAST_LIMIT, say(str(error)))
        self._report(diagnosis.at(self._locator.value(at, name), self._name), hides_meaning=True)
        return value
