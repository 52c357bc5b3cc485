"""One `unit`, with its XML, formula and size moving together."""

import streamlit as st

from explorer.algebra.built_in import BUILT_IN
from explorer.algebra.numbers import parse_real
from explorer.algebra.prefixes import PREFIX_NAME
from explorer.algebra.scale import ONE
from explorer.analysis import examine
from explorer.cellml.notations.definition_writer import NewTerm, units_xml
from explorer.render.course.playground import formula_card, ruler, trap_card
from explorer.render.markup import listing
from explorer.sharing import Shared
from explorer.teaching.marking.misconceptions import EXPONENT_ON_MULTIPLIER
from explorer.teaching.marking.misreducing import misreduce
from explorer.ui.components import show_maths
from explorer.ui.shell import begin_page, explorer_button
from explorer.wording.numbers import superscript

PREFIXES = {0: "none"} | {n: f"{name} = 10{superscript(n)}" for n, name in PREFIX_NAME.items()}
EXPONENTS = ("-3", "-2", "-1", "-0.5", "0", "0.5", "1", "2", "3", "4")
MULTIPLIERS = (
    "0.001",
    "0.01",
    "0.1",
    "0.5",
    "1",
    "2",
    "2.54",
    "5",
    "10",
    "60",
    "330",
    "1000",
    "3600",
)

begin_page("Playground", "One `unit` means multiplier × (10^prefix × units)^exponent.")
controls, working, picture = st.columns((3, 5, 4))

with controls:
    name = st.selectbox("Units", list(BUILT_IN), list(BUILT_IN).index("metre"), key="play_units")
    prefix = st.select_slider(
        "Prefix",
        sorted(PREFIXES),
        -2,
        format_func=PREFIXES.__getitem__,
        key="play_prefix",
    )
    exponent = parse_real(st.select_slider("Exponent", EXPONENTS, "3", key="play_exponent")) or ONE
    multiplier = (
        parse_real(st.select_slider("Multiplier", MULTIPLIERS, "330", key="play_multiplier")) or ONE
    )

xml = units_xml("mine", [NewTerm(name, prefix, exponent.exponent(), multiplier)])
analysis = examine(xml)
units = analysis.own[0]
right, wrong = units.value, misreduce(analysis, units, EXPONENT_ON_MULTIPLIER)
assert right and wrong  # Every setting of the controls reduces.

with working:
    st.html(listing(xml, "The XML"))
    show_maths(formula_card(analysis, units) + trap_card(right, wrong), "formula")
    explorer_button(Shared(xml + "\n"))
picture.html(ruler(right, None if wrong == right else wrong))
