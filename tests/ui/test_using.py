"""Someone types, pauses, deletes, uploads and undoes at random, on the two pages with an editor."""

import json
import re
from functools import cache

from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule
from streamlit.testing.v1 import AppTest

from benchmarks.students import component_event
from explorer.analysis import examine
from explorer.cellml.notations.standalone_units import in_every_notation
from explorer.cellml.scopes import ALL_BUILT_IN
from explorer.locations import APP
from explorer.teaching.samples import samples
from tests.helpers import MV, importing, model
from tests.ui.acts import data_of, press, text_of

ENTRY_POINT = (APP / "streamlit_app.py").read_text("utf-8")
BUILT_IN = {units.name for units in ALL_BUILT_IN}
WITH_IMPORT = {"main.xml": model(importing("u.xml", "v", "mV")), "u.xml": model(MV)}
SAMPLES = st.sampled_from(list(samples()))
SHARES = st.floats(0, 1)


@cache
def texts_of(name):
    """The sample, and its definitions in each of the three notations."""
    analysis = examine(samples()[name].text)
    forms = [in_every_notation(units, analysis.units) for units in analysis.own]
    columns = zip(*filter(None, forms), strict=True)
    return [analysis.source.text, *("\n".join(form.text for form in each) for each in columns)]


TEXTS = SAMPLES.flatmap(lambda name: st.sampled_from(texts_of(name)))


class Using(RuleBasedStateMachine):
    """It plays the browser's part: it owns the text, and speaks to the server as the scripts do."""

    def __init__(self):
        super().__init__()
        # Beside a folder of pages, AppTest would leave the entry point out of every later run.
        self.app = AppTest.from_string(ENTRY_POINT, default_timeout=30).run()
        self.text, self.files, self.revision = "", {}, None
        self.caret = self.edits = 0
        self.to_type = ""
        self.take_delivery()

    def take_delivery(self):
        assert not self.app.exception
        (delivery,) = data_of(self.app, "bridge")
        if delivery["revision"] != self.revision:
            self.revision, self.caret = delivery["revision"], 0
            self.text, self.files = delivery["content"]["text"], delivery["content"]["files"]

    def send(self, script, event, message):
        """AppTest has no public way to send a component's event, or to run only its fragment."""
        deltas = [each.delta for each in self.app._last_run_msgs]
        *_, delta = (d for d in deltas if d.new_element.bidi_component.component_name == script)
        states = self.app._tree.get_widget_states()
        states.widgets.append(component_event(delta.new_element.bidi_component.id, event, message))
        self.app._run(states, fragment_id=delta.fragment_id)
        self.take_delivery()

    def edit(self, start, end, inserted, is_typing=True, **more):
        self.text = self.text[:start] + inserted + self.text[end:]
        self.caret, self.edits = start + len(inserted), self.edits + 1
        lines = self.text[: self.caret].split("\n")
        caret = {"line": len(lines), "column": len(lines[-1]) + 1, "typing": is_typing}
        message = {"number": self.edits, "revision": self.revision, "text": self.text}
        self.send("editor/own_text", "edit", message | {"caret": caret} | more)

    @initialize(text=TEXTS, share=SHARES)
    def begin(self, text, share):
        self.start_afresh(text, share)

    @rule(text=TEXTS, share=SHARES)
    def start_afresh(self, text, share):
        done = int(share * len(text))
        self.to_type = text[done:]
        self.edit(0, len(self.text), text[:done])

    @precondition(lambda self: self.to_type)
    @rule(bursts=st.lists(st.integers(1, 25), min_size=1, max_size=3))
    def type_on(self, bursts):
        for keys in bursts:
            typed, self.to_type = self.to_type[:keys], self.to_type[keys:]
            self.edit(self.caret, self.caret, typed)
            self.shows_the_text()

    @rule()
    def pause(self):
        self.edit(self.caret, self.caret, "", is_typing=False)

    @rule(place=SHARES, length=st.sampled_from([1, 3, 20, 200, 10**6]))
    def delete(self, place, length):
        start = int(place * len(self.text))
        self.to_type = self.text[start : start + length]
        self.edit(start, start + length, "")

    @rule(text=TEXTS)
    def paste(self, text):
        self.edit(0, len(self.text), text, caret=None, pasted=[1, text.count("\n") + 1])

    @rule(name=SAMPLES)
    def open_a_sample(self, name):
        self.send("bridge", "action", {"do": "sample", "name": name})

    @rule(files=st.one_of(st.just(WITH_IMPORT), TEXTS.map(lambda text: {"m.txt": text})))
    def upload(self, files):
        uploads = [(name, text.encode(), "text/plain") for name, text in files.items()]
        self.app.file_uploader[0].set_value(uploads).run()
        self.take_delivery()

    @rule(label=st.sampled_from(["Undo", "Undo", "Redo", "Fix all"]))
    def press_if_it_is_there(self, label):
        if any(button.label == label for button in self.app.button):
            press(self.app, label)
            self.take_delivery()

    @rule(page=st.sampled_from(["explore", "equations"]))
    def change_page(self, page):
        self.app.switch_page(str(APP / "pages" / f"{page}.py")).run()
        self.take_delivery()

    @invariant()
    def shows_the_text(self):
        page = text_of(self.app)
        assert self.app.session_state["session"].workspace.document.text == self.text
        if "so this is a sample" in page:
            assert self.text == samples()["bottle"].text
            return
        if subjects := [each["subject"] for each in data_of(self.app, "stepper/stepper")]:
            assert all(
                each.value in subjects for each in self.app.selectbox if "units" in each.label
            )
        graphs = data_of(self.app, "graph/graph")
        drawn = [
            label
            for graph in graphs
            if graph["click"].get("view") != "equations"
            for label in graph["labels"].values()
        ]
        drawn += re.findall(
            r"ux-headline\">1 (\w+) [=≈]",
            "".join(each["html"] for each in data_of(self.app, "maths")),
        )
        written = "\n".join([self.text, *self.files.values()])
        for name in {re.sub(r" ?\(.*", "", label) for label in drawn} - BUILT_IN:
            assert name.rstrip("…") in written, json.dumps(self.text)
        (editor,) = data_of(self.app, "editor/own_text")
        assert self.text.strip() or not (graphs or editor["marks"] or "1 error" in page)


TestUsing = Using.TestCase
TestUsing.settings = settings(
    max_examples=max(3, settings().max_examples // 100),
    stateful_step_count=15,
    phases=[Phase.generate],
)


def test_undo_leads_to_the_text_before_a_rename_though_its_message_was_overtaken():
    user = Using()
    user.edit(0, len(user.text), MV.replace("mV", "mVolt"), checkpoint=1, before=MV)
    press(user.app, "Undo")
    user.take_delivery()
    assert user.text == MV
