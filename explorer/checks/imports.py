"""Imports that cannot be followed."""

from collections.abc import Iterator

from explorer import limits
from explorer.cellml.cycles import knots, shortest_circle
from explorer.cellml.folders import is_relative
from explorer.cellml.imports import Files
from explorer.cellml.model import Definition, Import, Model
from explorer.cellml.reduction import Units, original_of
from explorer.cellml.references import UNKNOWN_UNITS
from explorer.cellml.scopes import Scope
from explorer.checks.definitions import CYCLE, arrows
from explorer.findings import Finding, Mistake, Span, replacing
from explorer.mistakes.intent import nearest
from explorer.mistakes.size import PAST_LIMIT
from explorer.wording.sentences import (
    code,
    say,
)

UNRESOLVED_IMPORT = Mistake(
    code="unresolved-import",
    title="An import that cannot be followed",
    why="Imported units are defined in another file. Without it they stay unknown, and so does "
    "whatever is built on them.",
    rule="CellML 2.0, section 3.1",
    rule_1x="CellML 1.1, section 9",
    wrong='<import xlink:href="shared.cellml">\n  <units name="mV" units_ref="mV"/>\n</import>',
    right='<units name="mV">\n  <unit units="volt" prefix="milli"/>\n</units>',
    severity="warning",
)


def check_imports(model: Model, files: Files, scopes: dict[Model, Scope]) -> Iterator[Finding]:
    """The faults of one file's own `import` elements."""
    refused = {imported.at for importer, imported in files.refused if importer is model}
    for imported in model.imports:
        source = files.source_of(model, imported)
        if imported.at in refused:
            message = say(
                "`{}` was not read: together the files would pass {} files, {} MB or {:,} "
                "definitions.",
                imported.href or "",
                limits.FILES,
                limits.INPUT_BYTES >> 20,
                limits.DEFINITIONS,
            )
            yield PAST_LIMIT.found(_href(model, imported), message)
        elif imported.href is not None and source is None:
            advice = "Upload it with this one, or on the command line keep it at that path."
            if not is_relative(imported.href):
                advice = "Nothing is ever fetched: download it, and upload it with this one."
            message = say("The file {} is not at hand. {}", code(imported.href, 200), advice)
            yield UNRESOLVED_IMPORT.found(_href(model, imported), message)
        elif source and _is_unreadable(source):
            message = say("`{}` cannot be read. {}", source.file_name, source.findings[0].message)
            yield UNRESOLVED_IMPORT.found(_href(model, imported), message)
    for count, definition in enumerate(d for d in model.definitions if d.imported):
        assert definition.imported
        source, wanted = files.source_of(model, definition.imported), definition.imported.reference
        if source and wanted is not None and not _is_unreadable(source):
            names = scopes[source].model_level
            if wanted not in names:
                near = nearest(wanted, names) if count * len(names) < 100_000 else None
                yield _not_in_file(model, definition, source, wanted, near)


def _is_unreadable(model: Model) -> bool:
    return not model.definitions and any(
        f.code in ("not-cellml", "limit") for f in model.findings[:1]
    )


def _href(model: Model, imported: Import) -> Span:
    return model.locator.value(imported.at, ":href")


def _not_in_file(
    model: Model, definition: Definition, source: Model, wanted: str, near: str | None
) -> Finding:
    span = model.locator.value(definition.at, "units_ref")
    advice = say("Did you mean `{}`?", near) if near else say("Name a `units` of its `model`.")
    message = say("`{}` has no units called `{}`. {}", source.file_name, wanted, advice)
    fix = replacing(span, near, say("Write `{}`", near), certain=False) if near else None
    return UNKNOWN_UNITS.found(span, message, definition.name, fix)


def check_file_circles(files: Files) -> Iterator[Finding]:
    """A circle of imports, reported at the main file's import that leads into it."""
    main = files.models[0]
    edges: dict[Model, list[Model]] = {model: [] for model in files.models}
    first_import = {
        files.source_of(main, imported): imported for imported in reversed(main.imports)
    }
    way_in = {model: imported for model, imported in first_import.items() if model}
    for (importer, _), source in files.links.items():
        edges[importer].append(source)
        if importer is not main:
            way_in.setdefault(source, way_in[importer])
    for knot in knots(edges):
        circle = shortest_circle(next(m for m in files.models if m in knot), knot, edges)
        path = arrows([model.file_name for model in circle])
        message = say(
            "These files import one another in a circle: {}. Move the shared units into a file of "
            "their own.",
            path,
        )
        yield CYCLE.found(_href(main, way_in[circle[1]]), message)


def check_misnamed_imports(
    own: list[Units],
    everything: list[Units],
    misnamed: dict[tuple[Model | None, str | None], Finding],
) -> Iterator[Finding]:
    """A name that misleads in another file misleads here too."""
    for units in own:
        if units.definition and units.definition.imported and units.model and units.value:
            source = original_of(units, everything)
            if source.model and (finding := misnamed.get((source.model, source.name))):
                span = units.model.locator.value(units.definition.at, "units_ref")
                message = say("In `{}`: {}", source.model.file_name, finding.message)
                yield finding.mistake.found(span, message, units.name)


def check_blocked_imports(
    own: list[Units], everything: list[Units], findings: dict[Model, list[Finding]]
) -> Iterator[Finding]:
    """Imported units whose fault lies in another file, once for each fault."""
    causes = {
        (model, finding.units): finding
        for model in findings
        for finding in reversed(findings[model])
        if finding.severity == "error" and not finding.has_certain_fix
    }
    told = set()
    for units in own:
        blocker = everything[units.blocker] if units.blocker is not None else units
        if not (units.definition and units.definition.imported and units.model and blocker.model):
            continue
        if blocker.model is units.model or blocker.key in told or blocker.definition is None:
            continue
        told.add(blocker.key)
        cause, imported = causes.get((blocker.model, blocker.name)), blocker.definition.imported
        if cause:
            reason = cause.message
        elif imported and blocker.targets == (None,):
            reason = say(
                "The file {} is not at hand, or cannot be read.", code(imported.href or "", 200)
            )
        else:
            reason = say("It is part of a circle.")
        message = say(
            "`{}` rests on `{}`, on line {} of `{}`. {}",
            units.name,
            blocker.name,
            blocker.model.locator.line(blocker.definition.at),
            blocker.model.file_name,
            reason,
        )
        span = units.model.locator.value(units.definition.at, "units_ref")
        yield UNRESOLVED_IMPORT.found(span, message, units.name)
