"""One student's document: its text, its analysis, and the way back from every replacement."""

import uuid
from dataclasses import dataclass, field, replace

from explorer import limits
from explorer.analysis import Analysis, examine
from explorer.cellml.decoding import with_line_feeds
from explorer.cellml.folders import Uploaded
from explorer.cellml.reduction import Units
from explorer.fixing import apply_fixes, fix_all
from explorer.sharing import Shared

_MOST_UNDO = 30
_TYPING_BURST = 200


@dataclass(frozen=True)
class Document:
    text: str
    version: str = "2.0"
    path: str = ""
    # The other uploaded files, among which imports are resolved.
    files: dict[str, str] = field(default_factory=dict)

    @property
    def size(self) -> int:
        return len(self.text) + sum(map(len, self.files.values()))


@dataclass
class View:
    """What a graph and its stepper are showing."""

    selected: str | None = None
    step: int = 0
    # The units and steps to return to after looking inside a reference.
    trail: list[tuple[str, int]] = field(default_factory=list)
    # Counts the times that the server has set the step. In between, the browser owns it.
    moves: int = 0

    def select(self, label: str | None, step: int = 0) -> None:
        self.trail = []
        self._go(label, step)

    def look_inside(self, outer: str, step: int, inner: str) -> None:
        self.trail = [*self.trail[-100:], (outer, step)]
        self._go(inner, 0)

    def go_back(self) -> None:
        if self.trail:
            self._go(*self.trail.pop())

    def _go(self, label: str | None, step: int) -> None:
        self.selected, self.step = label, step
        self.moves += 1

    def units_in(self, analysis: Analysis) -> Units | None:
        """The selection, or else the definition with the most generations to show."""
        if self.selected in analysis.by_label:
            return analysis.by_label[self.selected]
        return max(
            analysis.own,
            key=lambda units: (units.value is not None, units.generation or 0, len(units.targets)),
            default=None,
        )


class Workspace:
    def __init__(self, text: str) -> None:
        self.document = Document(text)
        self.view = View()
        self.past: list[Document] = []
        self.future: list[Document] = []
        # Changes whenever the server, not the student, puts text in the editor.
        self.revision = uuid.uuid4().hex
        # Changes with any change at all, so that a click meant for older text can be ignored.
        self.stamp = 0
        self._analysis: Analysis | None = None
        self._before_typing: Analysis | None = None

    @property
    def analysis(self) -> Analysis:
        document = self.document
        analysis = self._analysis or examine(
            document.text, document.version, document.path, Uploaded(document.files)
        )
        # A newer run of the page may have moved on while this one was analysing.
        if document is self.document:
            self._analysis = analysis
        return analysis

    @property
    def drawable(self) -> Analysis:
        """The analysis, or the last with any units while their only tag is half typed."""
        analysis = self.analysis
        if analysis.own or not analysis.source.text.strip():
            self._before_typing = None
        return self._before_typing or analysis

    def _set(self, document: Document) -> None:
        self.document, self._analysis = document, None
        self.stamp += 1

    def type(self, text: str) -> None:
        if text == self.document.text:
            return
        if abs(len(text) - len(self.document.text)) > _TYPING_BURST or "<" not in text:
            self._before_typing = None
        elif self._analysis and self._analysis.own and _mostly_same(text, self.document.text):
            self._before_typing = self._analysis
        self._set(replace(self.document, text=text))

    def assume_version(self, version: str) -> None:
        self._set(replace(self.document, version=version))

    def keep(self, document: Document) -> None:
        """Make a document reachable by `undo`."""
        self.past = [*self.past[1 - _MOST_UNDO :], document]
        while len(self.past) > 1 and sum(old.size for old in self.past) > limits.INPUT_BYTES:
            del self.past[0]

    def _replace(self, document: Document) -> None:
        self._set(document)
        self._before_typing = None
        self.revision = uuid.uuid4().hex

    def change(self, document: Document) -> None:
        if document != self.document:
            self.keep(self.document)
            self.future = []
            self._replace(document)

    def open(self, shared: Shared) -> None:
        self.change(document_of(shared))
        self.view.select(shared.selected, shared.step)

    def resume(self, shared: Shared) -> None:
        """Take up what the browser kept from before a reload."""
        self._set(document_of(shared))
        self.view.select(shared.selected, shared.step)

    def undo(self) -> None:
        if self.past:
            self.future.append(self.document)
            self._replace(self.past.pop())

    def redo(self) -> None:
        if self.future:
            self.keep(self.document)
            self._replace(self.future.pop())

    def upload(self, files: dict[str, str], main: str) -> None:
        """Files that the open model is missing join it. Any others take its place."""
        old, folder = self.document, Uploaded(files)
        wanted = any(folder.locate(*missing) in files for missing in self.analysis.missing_files)
        if (
            wanted
            and old.path not in files
            and old.size + sum(map(len, files.values())) < limits.INPUT_BYTES
        ):
            self.change(replace(old, path=old.path or "pasted.cellml", files=old.files | files))
        else:
            others = {name: text for name, text in files.items() if name != main}
            self.open(Shared(files[main], old.version, path=main, files=others))

    def make_main(self, path: str) -> None:
        old = self.document
        files = {name: text for name, text in old.files.items() if name != path}
        self.open(
            Shared(old.files[path], old.version, path=path, files={**files, old.path: old.text})
        )

    def fix_all(self) -> bool:
        """Whether anything could be fixed."""
        old = self.document
        self.change(replace(old, text=fix_all(self.analysis)))
        return self.document is not old

    def fix(self, index: int) -> None:
        text = apply_fixes(self.analysis.source.text, self.analysis.findings[index : index + 1])
        self.change(replace(self.document, text=text))

    def shared(self) -> Shared:
        document, units = self.document, self.view.units_in(self.analysis)
        selected = self.analysis.labels[units.key] if units else None
        return Shared(
            document.text, document.version, selected, self.view.step, document.path, document.files
        )


def document_of(shared: Shared) -> Document:
    return Document(with_line_feeds(shared.text), shared.version, shared.path, shared.files)


def _mostly_same(first: str, second: str) -> bool:
    """Typing changes one place, so an end of the text stays as it was."""
    return first[:10] == second[:10] or first[-20:] == second[-20:]
