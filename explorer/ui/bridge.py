"""Keeps the browser's text and the server's in step, and receives clicks on our own HTML.

The browser owns the text. It sends each edit with the revision that the edit started from, and
takes text from the server only when the revision changes. So results never disturb typing.
"""

from dataclasses import replace

from explorer.editing.caret import Caret
from explorer.limits import LimitError
from explorer.render.markup import sentence_html, text_html
from explorer.sharing import encodable, from_fields
from explorer.ui.components import add_scripts, mount, sent
from explorer.ui.panels import panel
from explorer.ui.session import open_sample, session
from explorer.wording.sentences import UserError
from explorer.workspace import document_of

_KEY = "bridge"


def connect() -> None:
    add_scripts()
    current = session()
    space = current.workspace
    document = space.document
    content = {"text": document.text, "path": document.path, "files": document.files}
    data = {
        **receipt(),
        "fresh": current.is_fresh and not space.stamp,
        "revision": space.revision,
        "content": None if current.delivered == space.revision else content,
        "narrow": current.is_narrow,
    }
    mount(
        "bridge",
        _KEY,
        data,
        on_edit_change=lambda: receive_edit(_KEY),
        on_action_change=_receive_action,
    )


def receipt() -> dict[str, object]:
    """What tells the browser that its edits have arrived."""
    current = session()
    return {
        "session": current.id,
        "acknowledged": current.acknowledged,
        "version": current.workspace.document.version,
        "selected": current.workspace.view.selected,
    }


@panel("The result of your last change")
def receive_edit(key: str) -> None:
    """From the component with this key. One in a fragment has only that fragment redrawn."""
    current = session()
    space = current.workspace
    match sent(key, "edit"):
        case {"number": int(number), "revision": str(revision), **message}:
            if "text" not in message:
                current.repeat_problem()
            if number <= current.acknowledged:
                return
        case _:
            return
    is_current = revision == space.revision
    checkpoint = message.get("checkpoint")
    # A message is repeated until it is confirmed, so its checkpoint may have been seen before.
    has_checkpoint = isinstance(checkpoint, int) and checkpoint > current.acknowledged
    current.acknowledged, current.is_fresh = number, False
    current.delivered = revision
    if is_current and (resumed := from_fields(message.get("resume"))):
        space.resume(resumed)
    if kept := from_fields(message.get("keep")):
        space.keep(document_of(kept))
    if is_current and has_checkpoint:
        if isinstance(before := message.get("before"), str):
            space.type(encodable(before))
        space.checkpoint()
    match message:
        case {"text": str(text)} if is_current:
            space.type(encodable(text), _caret_of(message.get("caret")))
        case {"caret": caret} if is_current:
            space.type(space.document.text, _caret_of(caret))
        case {"text": str(text), "session": current.id}:
            # It was typed while a sample or a fix was on its way. Undo brings it back.
            space.keep(replace(space.document, text=encodable(text)))
    match message:
        case {"pasted": [int(first), int(last)]} if is_current:
            space.arrive(range(first, last + 1))


def _caret_of(fields: object) -> Caret | None:
    match fields:
        case {"line": int(line), "column": int(column), "typing": bool(is_typing)}:
            return Caret(line, column, is_typing)
    return None


@panel("The result of your last click")
def _receive_action() -> None:
    current = session()
    space = current.workspace
    match sent(_KEY, "action"):
        case {"do": "select", "view": str(view), "label": str(label)}:
            current.view(view).select(label)
        case {"do": "open", "label": str(label)}:
            space.view.select(label)
            current.heading_for = "explore"
        case {
            "do": "inside",
            "view": str(view),
            "from": str(outer),
            "step": int(step),
            "label": str(label),
        }:
            current.view(view).look_inside(outer, step, label)
        case {"do": "sample", "name": str(name)}:
            open_sample(name)
        case {"do": "resize", "narrow": bool(narrow)}:
            current.is_narrow = narrow
            current.repeat_problem()
        case {"do": "back", "view": str(view)}:
            current.view(view).go_back()
        case {"do": "fix", "index": int(index), "stamp": space.stamp}:
            space.fix(index)
        case {"do": "mend", "cause": int(cause), "suspect": int(suspect), "stamp": space.stamp}:
            space.mend(cause, suspect)
        case {"do": "undo", "stamp": space.stamp}:
            space.undo()
        case {"do": "define", "stamp": space.stamp}:
            space.apply(space.analysis.missing_definitions)
        case {"do": "visit", "path": str(path), "line": int(line), "column": int(column)}:
            space.visit(path, line, column)
        case {"do": "equation", "label": str(label)}:
            current.view("equations").select(label)
            current.heading_for = "equations"
        case {"do": "add", "expression": str(expression), "number": int(number)}:
            current.addition = {"number": number, "problem": _add_units(encodable(expression))}


def _add_units(expression: str) -> str:
    """Why it could not be done, as HTML, or else nothing."""
    try:
        session().workspace.add_units(expression)
    except UserError as error:
        return sentence_html(error.message)
    except LimitError as error:
        return text_html(str(error))
    return ""
