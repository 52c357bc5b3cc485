"""Connected variables whose units differ."""

from collections.abc import Iterator
from typing import NamedTuple

from explorer.algebra.comparison import clash
from explorer.cellml.imports import Files
from explorer.cellml.linking import Links
from explorer.cellml.model import Connection, Model
from explorer.cellml.reduction import Units
from explorer.findings import Finding, Mistake, Severity
from explorer.limits import FILES, LimitError
from explorer.wording.numbers import number_text
from explorer.wording.sentences import (
    say,
)
from explorer.wording.units import bases_text

_CONNECTED = """<units name="ms">
  <unit units="second" prefix="milli"/>
</units>
<component name="clock">
  <variable name="t" units="second" interface="public"/>
</component>
<component name="cell">
  <variable name="t" units="{}" interface="public"/>
</component>
<connection component_1="clock" component_2="cell">
  <map_variables variable_1="t" variable_2="t"/>
</connection>"""

INCOMPATIBLE_CONNECTION = Mistake(
    code="incompatible-connection",
    title="Connected variables that cannot convert",
    why="Connected variables are one quantity. Their units may differ in scale, but must reduce "
    "to the same base units.",
    rule="CellML 2.0, section 3.10",
    rule_1x="CellML 1.1, section 5.2.7",
    wrong=_CONNECTED.format("metre"),
    right=_CONNECTED.format("ms"),
)

CONVERTED_CONNECTION = Mistake(
    code="converted-connection",
    title="A connection that converts",
    why="A value is rescaled as it passes between connected variables whose units differ in size.",
    rule="Valid CellML",
    severity="note",
)


class _Variables(NamedTuple):
    """One file's variables, and its components that are defined in other files."""

    targets: dict[tuple[str, str], int | None]
    imported: dict[str, tuple[Model | None, str]]


def check_connections(files: Files, links: Links, everything: list[Units]) -> Iterator[Finding]:
    main = files.models[0]
    variables = {
        model: _Variables(
            {
                (component.name, variable.name): links.uses[model][variable.at].target
                for component in model.components
                for variable in component.variables
            },
            {
                component.name: (files.source_of(model, source), source.reference or "")
                for component in model.components
                if (source := component.imported)
            },
        )
        for model in (files.models if main.connections else ())
    }
    for connection in main.connections:
        first = _units_of(main, connection.first, variables)
        second = _units_of(main, connection.second, variables)
        if first is not None and second is not None and first != second:
            try:
                yield from _check_pair(main, connection, everything[first], everything[second])
            except LimitError:
                continue  # Each reduces, so only their ratio is out of range.


def _units_of(
    model: Model, variable: tuple[str, str], variables: dict[Model, _Variables]
) -> int | None:
    for _ in range(FILES):
        if variable[0] not in variables[model].imported:
            return variables[model].targets.get(variable)
        source, component = variables[model].imported[variable[0]]
        if source is None:
            break
        model, variable = source, (component, variable[1])
    return None


def _check_pair(
    model: Model, connection: Connection, first: Units, second: Units
) -> Iterator[Finding]:
    if not (first.value and second.value):
        return
    kind = clash(first.value, second.value)
    if kind is None and first.origin.same(second.origin):
        return
    span = model.locator.tag(connection.at)
    start = say(
        "`{}` is in `{}` and is connected to `{}`, in `{}`.",
        ".".join(connection.first),
        first.name,
        ".".join(connection.second),
        second.name,
    )
    if kind == "dimension":
        left_over = bases_text(first.value.bases / second.value.bases)
        message = say(
            "{} They cannot convert: {} is left over. Change one's units.", start, left_over
        )
        severity: Severity = "error" if model.version == "2.0" else "warning"
        yield INCOMPATIBLE_CONNECTION.found(span, message, severity=severity)
        return
    message = say(
        "{} Values are multiplied by {}", start, number_text(first.value.scale / second.value.scale)
    )
    if not first.origin.same(second.origin):
        shift = (first.origin - second.origin) / second.value.scale
        message += say(", then {} is added", number_text(shift))
    yield CONVERTED_CONNECTION.found(span, message + say("."))
