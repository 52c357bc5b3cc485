"""Simplify a quantity, one rule at a time."""

import streamlit as st

from explorer.render.slides import simplification_deck
from explorer.simplify.engine import simplify
from explorer.simplify.errors import SimplifyError
from explorer.simplify.lexicon import Lexicon
from explorer.ui import simplifying
from explorer.ui.session import workspace
from explorer.ui.shell import begin_page
from explorer.ui.stepper import show_stepper

begin_page(
    "Simplify", "Type a quantity and see each rule. Units from the explorer’s text work by name."
)
analysis = workspace().analysis
lexicon = Lexicon(analysis.units[index] for index in analysis.scope.model_level.values())

asking, working = st.columns((5, 6))
with asking:
    expression, rules, ranging = simplifying.read_inputs()

try:
    done = simplify(expression, lexicon, rules, ranging)
except SimplifyError as error:
    with asking:
        simplifying.show_refusal(error)
else:
    with asking:
        simplifying.show_result(done, lexicon)
    with working:
        show_stepper(simplification_deck(done), "simplify", repr((expression, rules, ranging)))
        if done.measure:
            simplifying.show_other_forms(done.measure, lexicon)

with asking:
    simplifying.show_examples()
