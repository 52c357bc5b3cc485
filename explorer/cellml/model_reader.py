"""An XML tree to a `Model`: its definitions, imports, components and connections."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import replace

from explorer import limits
from explorer.cellml.definitions import BLANK, DefinitionReader
from explorer.cellml.mathml import DAMAGED, MathReader
from explorer.cellml.model import (
    Component,
    Connection,
    Definition,
    Encapsulated,
    Import,
    Model,
    Node,
    Variable,
)
from explorer.cellml.namespaces import CELLML, MATHML, VERSION_OF, XLINK, split_name
from explorer.cellml.parsing import Element, Tree
from explorer.cellml.repair.prose import stray_text
from explorer.findings import Finding, Fix, Mistake, RefusalError, replacing
from explorer.mistakes import formats, structure, syntax
from explorer.mistakes.intent import nearest
from explorer.mistakes.legacy import LEGACY_FEATURE
from explorer.mistakes.size import PAST_LIMIT
from explorer.wording.sentences import (
    Sentence,
    say,
)

_NEAR_NAMESPACE = re.compile(r"cellml\.org/cellml/(1\.[01]|2\.0)", re.I)
_STRUCTURAL = ("model", "units", "unit", "component", "import", "variable")


class ModelReader:
    def __init__(self, tree: Tree, assumed_version: str) -> None:
        self._tree = tree
        self._places = tree.places
        self._locator = tree.locator
        self._findings: list[Finding] = []
        self._namespace, stated = self._find_namespace()
        self._states_version = stated is not None
        self._version = stated or assumed_version
        self._reader = DefinitionReader(tree, self._version, self._findings)
        self._maths = MathReader(tree.places, self._version)
        self._names: dict[object, str] = {}
        self._definitions: list[Definition] = []
        self._imports: list[Import] = []
        self._components: list[Component] = []
        self._connections: list[Connection] = []
        self._encapsulation: list[Encapsulated] = []
        self._has_model = False
        self._guesses = sorted(s.span.start for s in tree.slips if s.fix and not s.fix.certain)

    def read(self, path: str) -> Model:
        self._read_container(self._tree.root, 0)
        found_any = self._definitions or self._components or self._imports or self._findings
        if not (found_any or self._tree.slips or (self._has_model and self._states_version)):
            raise RefusalError(formats.NOT_CELLML, formats.NOTHING_ABOUT_UNITS)
        slips = self._place_slips()
        return Model(
            path,
            self._locator,
            self._version,
            self._states_version,
            tuple(self._definitions),
            tuple(self._imports),
            tuple(self._components),
            tuple(self._connections),
            (*slips, *self._findings),
            tuple(self._encapsulation),
        )

    def _find_namespace(self) -> tuple[str, str | None]:
        for element in self._tree.root:
            namespace, name = split_name(str(element.tag))
            if namespace in VERSION_OF:
                return namespace, VERSION_OF[namespace]
            if name in _STRUCTURAL and (near := _NEAR_NAMESPACE.search(namespace)):
                right, at = CELLML[near[1]], self._places[element]
                span = self._locator.value(at, f":{element.prefix}" if element.prefix else "xmlns")
                fix = replacing(span, right, say("Correct the namespace"), certain=True)
                message = say("`{}` is not quite CellML's namespace. Write `{}`.", namespace, right)
                self._findings.append(formats.WRONG_NAMESPACE.found(span, message, fix=fix))
                return namespace, near[1]
        return "", None

    def _name_of(self, element: Element) -> str:
        """An element's local name, or nothing if it belongs to another language."""
        namespace, name = split_name(str(element.tag))
        ours = namespace in (self._namespace, "") or (namespace == MATHML and name == "math")
        self._names[element.tag] = name if ours else ""
        return self._names[element.tag]

    def _children(self, element: Element) -> list[tuple[str, Element]]:
        known = self._names.get
        return [(known(child.tag) or self._name_of(child), child) for child in element[:]]

    def _add(
        self, mistake: Mistake, element: Element, message: Sentence, fix: Fix | None = None
    ) -> None:
        span = self._locator.tag(self._places[element])
        name = element.get("name") if "unit" in str(element.tag).lower() else None
        self._findings.append(mistake.found(span, message, name, fix))

    def _read_container(self, container: Element, depth: int) -> None:
        """Read a `model`, or the fragments that stand for one."""
        loose_parts = []
        loose_text = (container.text or "").strip(BLANK)
        for name, child in self._children(container):
            loose_text = loose_text or (child.tail or "").strip(BLANK)
            if name == "units":
                self._read_units(child, None)
            elif name == "component":
                self._read_component(child.get("name", ""), child, self._children(child))
            elif name == "import":
                self._read_import(child)
            elif name == "connection":
                self._read_connection(child)
            elif name in ("encapsulation", "group"):
                self._read_hierarchy(name, child)
            elif name in ("variable", "math") and not depth:
                loose_parts.append((name, child))
            elif name == "model" and depth < 3:
                self._has_model = True
                self._read_container(child, depth + 1)
            elif name and not self._read_near_units(name, child, None) and not depth:
                self._read_wrapper(name, child)
        if loose_parts:
            self._read_component("", loose_parts[0][1], loose_parts)
        if loose_text:
            mistake = structure.LOOSE_TEXT if depth else syntax.NOT_XML
            for span in self._locator.loose_text(self._places.get(container)):
                self._findings += stray_text(self._locator.source, span, mistake)

    def _read_wrapper(self, name: str, element: Element) -> None:
        if any(inner in ("units", "model") for inner, _ in self._children(element)):
            message = say("`{}` is not a CellML element. Definitions go in a `model`.", name)
            self._add(structure.MISPLACED_ELEMENT, element, message)
            self._read_container(element, 1)

    def _read_near_units(self, name: str, element: Element, component: str | None) -> bool:
        if name in ("group", "encapsulation") or not nearest(name, ["units"]):
            return False
        if element.get("name") is None:
            message = say('`{}` belongs inside a definition: `<units name="…"> … </units>`.', name)
            self._add(structure.MISPLACED_ELEMENT, element, message)
            return True
        certain = name.lower() in ("unit", "units")
        fix = Fix(
            say("Write `units`"), self._locator.renaming(self._places[element], "units"), certain
        )
        message = say("A definition is a `units`, in small letters and with an s, not `{}`.", name)
        self._add(structure.MISPLACED_ELEMENT, element, message, fix)
        self._read_units(element, component)
        read = self._definitions.pop()
        self._definitions.append(replace(read, assumed=True, unclear=read.unclear or not certain))
        return True

    def _read_units(
        self, element: Element, component: str | None, imported: Import | None = None
    ) -> None:
        if len(self._definitions) >= limits.DEFINITIONS:
            message = say("There are more than {:,} definitions.", limits.DEFINITIONS)
            raise RefusalError(PAST_LIMIT, message, self._locator.offset(self._places[element]))
        self._definitions.append(self._reader.read(element, component, imported))
        if component is not None and self._version == "2.0":
            message = say(
                "CellML 2.0 has no units inside a component. Move this up into the `model`."
            )
            self._add(LEGACY_FEATURE, element, message)

    def _read_import(self, element: Element) -> None:
        imported = Import(element.get(f"{{{XLINK}}}href"), None, self._places[element])
        self._imports.append(imported)
        if imported.href is None:
            message = say(
                'This `import` names no file. Add one such as `xlink:href="units.cellml"`.'
            )
            self._add(structure.MISSING_ATTRIBUTE, element, message)
        if self._version == "1.0":
            message = say("CellML 1.0 has no imports. Use the namespace of CellML 1.1.")
            self._add(structure.MISPLACED_ELEMENT, element, message)
        for name, child in self._children(element):
            if name == "units":
                self._read_units(child, None, imported)
            elif name == "component":
                source = imported._replace(reference=child.get("component_ref"))
                at = self._places[child]
                self._components.append(Component(child.get("name", ""), at, (), (), (), source))

    def _read_component(
        self, name: str, element: Element, parts: list[tuple[str, Element]]
    ) -> None:
        variables: list[Variable] = []
        equations: list[Node] = []
        self._maths.numbers = []
        for kind, child in parts:
            if kind == "variable":
                get, at = child.get, self._places[child]
                variables.append(Variable(get("name", ""), get("units"), get("initial_value"), at))
            elif kind == "math":
                equations += self._read_math(child)
            elif kind == "units":
                self._read_units(child, name)
            elif kind == "reaction":
                for math in child.iter("{*}math"):
                    equations += self._read_math(math)
            elif kind == "reset":
                equations += self._read_reset(child)
            elif kind:
                self._read_near_units(kind, child, name)
        numbers, at = tuple(self._maths.numbers), self._places[element]
        self._components.append(Component(name, at, tuple(variables), numbers, tuple(equations)))

    def _read_math(self, math: Element) -> list[Node]:
        equations = self._maths.equations(math)
        if self._guesses:
            start, end = self._locator.element(self._places[math])
            if bisect_left(self._guesses, start) != bisect_left(self._guesses, end):
                return [Node(DAMAGED, equation.at) for equation in equations]
        return equations

    def _read_reset(self, reset: Element) -> Iterator[Node]:
        """A reset compares or sets a variable, so each of its values is an equation with it."""
        for kind, part in self._children(reset):
            name = reset.get("test_variable" if kind == "test_value" else "variable", "")
            for math in part.iterchildren("{*}math"):
                for value in self._read_math(math):
                    at = self._places[part]
                    yield Node("eq", at, (Node("ci", at, text=name), value))

    def _read_connection(self, element: Element) -> None:
        parts = self._children(element)
        ends = next((child for name, child in parts if name == "map_components"), element)
        first, second = ends.get("component_1", ""), ends.get("component_2", "")
        self._connections += [
            Connection(
                (first, child.get("variable_1", "")),
                (second, child.get("variable_2", "")),
                self._places[child],
            )
            for name, child in parts
            if name == "map_variables"
        ]

    def _read_hierarchy(self, kind: str, element: Element) -> None:
        parts = self._children(element)
        relationships = [part.get("relationship") for _, part in parts]
        if kind == "group" and "encapsulation" not in relationships:
            return
        levels: list[tuple[str | None, list[tuple[str, Element]]]] = [(None, parts)]
        for parent, level in levels:  # It grows with each level.
            for name, part in level:
                if name == "component_ref":
                    component = part.get("component", "")
                    self._encapsulation.append(Encapsulated(parent, component, self._places[part]))
                    levels.append((component, self._children(part)))

    def _place_slips(self) -> list[Finding]:
        """Tell each slip which definition it is in, and each definition that it was repaired."""
        if not self._tree.slips:
            return []
        self._definitions.sort(key=lambda definition: definition.at)
        spans = [self._locator.element(definition.at) for definition in self._definitions]
        starts = [span.start for span in spans]
        placed = []
        for slip in self._tree.slips:
            index = bisect_right(starts, slip.span.start) - 1
            if index >= 0 and slip.span.start <= spans[index].end - (slip.span[0] < slip.span[1]):
                definition = self._definitions[index]
                unclear = definition.unclear or (slip.fix is not None and not slip.fix.certain)
                assumed = definition.assumed or slip.has_certain_fix
                self._definitions[index] = replace(definition, unclear=unclear, assumed=assumed)
                slip = slip._replace(units=definition.name or None)
            placed.append(slip)
        return placed
