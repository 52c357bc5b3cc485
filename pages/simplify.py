"""Simplify a quantity, one rule at a time."""

import streamlit as st

from explorer.render.stepper.slides import simplification_deck
from explorer.simplify.engine import simplify
from explorer.simplify.errors import SimplifyError
from explorer.simplify.lexicon import Lexicon
from explorer.ui import simplify as simplifying
from explorer.ui.session import workspace
from explorer.ui.shell import begin_page
from explorer.ui.stepper import show_stepper

begin_page(
    "Simplify", "Type a quantity and see each rule. Units from the explorer’s text work by name."
)
analysis = workspace().analysis
lexicon = Lexicon(analysis.units[index] for index in analysis.scope.model_level.values())

working, beside = st.columns(2)
with beside:
    simplifying.show_examples()

with working:
    expression, rules, ranging = simplifying.read_inputs()
    try:
        done = simplify(expression, lexicon, rules, ranging)
    except SimplifyError as error:
        simplifying.show_refusal(error)
        simplifying.offer_alternatives(error.alternatives)
    else:
        simplifying.show_result(done)
        simplifying.offer_alternatives(done.alternatives.texts)
        deck = simplification_deck(done, is_readers_own=True)
        show_stepper(deck, "simplify", repr((expression, rules, ranging)))
        with beside:
            simplifying.show_other_forms(done, lexicon)
