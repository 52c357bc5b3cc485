"""One equation's tree, steps and clash."""

from explorer.analysis import Analysis
from explorer.cellml import operators
from explorer.cellml.model import Node
from explorer.cellml.reduction import Units
from explorer.equations.balance import Balancer, Equation, Mismatch
from explorer.equations.clash_words import problem_text, remedy_text
from explorer.findings import Finding
from explorer.render import dot
from explorer.render.cards import units_link
from explorer.render.comparing import side_by_side
from explorer.render.equation_maths import CONSTANTS, SIGNS, node_class, typeset_model_equation
from explorer.render.markup import (
    notice,
    paragraph,
    sentence_html,
)
from explorer.render.slides import Deck, Slide
from explorer.render.typesetting import fenced, maths_line, operator, word
from explorer.wording.sentences import (
    Sentence,
    joined,
    say,
    shorten,
)

_MOST_NODES = 300
_PASSING_ON = ("piece", "otherwise", "bvar", "degree", "logbase")
_SYMBOLS = SIGNS | CONSTANTS | {"divide": "÷", "diff": "derivative", "bvar": "with respect to"}
_RULES = {
    **dict.fromkeys(
        operators.ALIKE, ("Like with like", "These need the same units, and keep them.")
    ),
    **dict.fromkeys(operators.RELATIONS, ("Compare", "Both sides need the same units.")),
    **dict.fromkeys(
        operators.KEEPING, ("Keep the units", "This changes the number, not its units.")
    ),
    **dict.fromkeys(
        operators.OF_PURE_NUMBERS, ("A function", "It takes a pure number, and gives one.")
    ),
    **dict.fromkeys(operators.LOGIC, ("Logic", "Conditions are true or false, with no units.")),
    "times": ("Multiply", "Multiplying quantities multiplies their units."),
    "divide": ("Divide", "Dividing quantities divides their units."),
    "power": ("Raise to a power", "The units are raised to the same power."),
    "root": ("Take a root", "The same root is taken of the units."),
    "diff": ("Differentiate", "A rate of change divides by the units of what it changes with."),
    "piecewise": ("Choose a branch", "Every branch needs the same units."),
}


def _leaves_first(root: Node) -> list[Node]:
    ordered, pending = [], [root]
    while pending:
        ordered.append(pending.pop())
        pending += ordered[-1].operands
    return ordered[::-1]


class EquationPicture:
    def __init__(self, analysis: Analysis, equation: Equation) -> None:
        self._analysis = analysis
        self._equation = equation
        self._component = equation.component.name
        self._results = Balancer(analysis.model, analysis.uses, analysis.units).trace(equation)
        self._clashes = {id(mismatch.node): mismatch for mismatch in equation.mismatches}
        self._variables = {v.name: v.at for v in reversed(equation.component.variables)}
        root = equation.node
        if len(_leaves_first(root)) > _MOST_NODES and equation.mismatches:
            root = equation.mismatches[0].node
        self._root = root
        self._nodes = _leaves_first(root)[-_MOST_NODES:]
        self.is_partial = len(self._nodes) < len(_leaves_first(equation.node))

    def _declared(self, node: Node) -> Units | None:
        at = self._variables.get(node.text) if node.kind == "ci" else node.at
        use = self._analysis.uses.get(at) if at is not None and not node.operands else None
        return self._analysis.units[use.target] if use and use.target is not None else None

    def _named(self, node: Node) -> Units | None:
        value = None if node.kind in operators.RELATIONS else self._results.get(id(node))
        return self._declared(node) or (
            value and self._analysis.names.named(value, self._component)
        )

    def _units_words(self, node: Node) -> Sentence:
        if declared := self._declared(node):
            return say("{}", shorten(declared.name, 40))
        if id(node) in self._clashes:
            return say("clash")
        if node.kind in operators.RELATIONS:
            known = all(self._results.get(id(operand)) for operand in node.operands)
            return say("sides match" if known else "not checked")
        value = self._results.get(id(node))
        return self._analysis.names.text(value, self._component) if value else say("unknown")

    def _units_text(self, node: Node) -> str:
        return str(self._units_words(node))

    def typeset(self) -> str:
        note = (
            '<p class="ux-muted">It is very long, so only part is drawn below.</p>'
            * self.is_partial
        )
        maths = typeset_model_equation(self._root, set(self._clashes))
        return (
            f'<div class="ux-card ux-wide-maths" role="region" tabindex="0" '
            'aria-label="The equation">'
            f"{maths}{note}</div>"
        )

    def tree(self) -> tuple[str, dict[str, str]]:
        """The DOT, and for each node with named units, their label."""
        graph = dot.new_graph("BT", nodesep="0.18", ranksep="0.22", ordering="in")
        ids = {id(node): f"n{place}" for place, node in enumerate(self._nodes)}
        labels = {}
        for node in self._nodes:
            name = ids[id(node)]
            kind = "broken" if id(node) in self._clashes else "defined" if node.operands else "base"
            title = shorten(node.text or _SYMBOLS.get(node.kind, node.kind), 30)
            lines = [dot.line(title), dot.line(self._units_text(node), dot.MUTED, 12)]
            attributes = {**dot.NODE_STYLES[kind], "class": f"ux-{kind} {node_class(node)}"}
            graph.node(name, dot.label(lines), id=name, **attributes)
            for operand in node.operands:
                if id(operand) in ids:
                    at_fault = id(node) in self._clashes
                    style = (
                        {"color": dot.BROKEN, "penwidth": "2.4", "class": "ux-cycle"}
                        if at_fault
                        else {}
                    )
                    graph.edge(ids[id(operand)], name, **style)
            if units := self._named(node):
                labels[name] = self._analysis.labels[units.key]
        return graph.source, labels

    def leaves(self) -> str:
        """Each variable and number, with its units."""
        declared = dict.fromkeys(
            say("{}: {}", shorten(node.text or node.kind, 30), self._units_words(node))
            for node in self._nodes
            if not node.operands
        )
        return "".join(f'<span class="ux-chip">{sentence_html(text)}</span> ' for text in declared)

    def deck(self) -> Deck:
        sentence = "Every variable and number says which units it is in."
        slides = [Slide("Start at the leaves", sentence, self.leaves())]
        slides += [
            self._slide(node)
            for node in self._nodes
            if node.operands and (node.kind not in _PASSING_ON or id(node) in self._clashes)
        ]
        return Deck(slides)

    def _slide(self, node: Node) -> Slide:
        title, rule = _RULES.get(node.kind, ("Not checked", "There is no rule for this."))
        sentence = say(rule)
        if mismatch := self._clashes.get(id(node)):
            title, sentence = (
                "The clash",
                problem_text(mismatch, self._analysis.names, self._component),
            )
        elif self._units_text(node) in ("unknown", "not checked"):
            sentence += say(" Here that cannot be worked out.")
        joint = operator(SIGNS.get(node.kind, "÷" if node.kind in ("divide", "diff") else ","))
        parts = [
            word(text) if " " not in text else fenced(word(text))
            for text in map(self._units_text, node.operands[:12])
        ]
        if node.kind == "power" and len(parts) == 2 and node.operands[1].text:
            pieces = [f"<msup>{parts[0]}{word(node.operands[1].text)}</msup>"]
        elif node.kind in (*SIGNS, "divide", "diff"):
            pieces = [parts[0], *(joint + part for part in parts[1:])]
        else:
            pieces = [word(node.kind) + fenced(joint.join(parts))]
        style = "ux-clash" if mismatch else "ux-changed"
        result = f'{operator("→")}<mrow class="{style}">{word(self._units_text(node))}</mrow>'
        return Slide(
            title, sentence_html(sentence), maths_line(*pieces, result), (node_class(node),)
        )

    def verdict(self) -> str:
        equation = self._equation
        if equation.mismatches:
            return "".join(map(self._clash, equation.mismatches[:3]))
        if equation.unchecked:
            return notice(
                "warning", f"<strong>Not checked.</strong> {sentence_html(equation.unchecked)}"
            )
        return notice("right", "<strong>The units balance.</strong>")

    def _clash(self, mismatch: Mismatch) -> str:
        names, component = self._analysis.names, self._component
        title = "Out by a factor." if mismatch.kind == "scale" else "Unlike things."
        words = joined(
            [problem_text(mismatch, names, component), remedy_text(mismatch, names, component)]
        )
        pairs = {"Found": mismatch.found, "Needed": mismatch.needed}
        if mismatch.model_operand:
            pairs = {"First": mismatch.needed, "Second": mismatch.found}
        sides = [
            (
                f"{which}: {shorten(units.name, 30)}"
                if (units := names.named(value, component))
                else which,
                value,
            )
            for which, value in pairs.items()
        ]
        suspects = [
            say("`{}` contradicts its name, which may be the cause. ", finding.units or "")
            + finding.message
            for finding in self._misnamed_under(mismatch.node)[:3]
        ]
        html = paragraph(f"<strong>{title}</strong> {sentence_html(words)}") + side_by_side(sides)
        causes = "".join(notice("warning", sentence_html(suspect)) for suspect in suspects)
        return notice("error", html) + causes

    def _misnamed_under(self, node: Node) -> list[Finding]:
        analysis = self._analysis
        used = {units.key: units for leaf in _leaves_first(node) if (units := self._declared(leaf))}
        involved = {
            (u.model, u.name): None for units in used.values() for u in analysis.ancestry(units)
        }
        return [analysis.misnamed[key] for key in involved if key in analysis.misnamed]

    def units_links(self) -> str:
        named = {units.key: units for node in self._nodes if (units := self._named(node))}
        links = ", ".join(units_link(self._analysis, units, do="open") for units in named.values())
        return f"<p>Open in the explorer: {links}</p>" if links else ""
