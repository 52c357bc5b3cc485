"""Generated exercises. The seed and level are in the address, so one link gives a class one set."""

import secrets

import streamlit as st

from explorer.render.markup import notice
from explorer.teaching.exercises import LEVELS, exercise_set
from explorer.ui.asking import ask, attempt_at, page_through, show_problem, show_working
from explorer.ui.share_box import show_link
from explorer.ui.shell import begin_page

begin_page("Practice", "Any answer that means the same is right.")
remembered = st.session_state.get("practice", {"seed": "1", "level": "1"})
seed = (st.query_params.get("seed") or remembered["seed"])[:40]
level = next((n for n in LEVELS if str(n) == st.query_params.get("level", remembered["level"])), 1)
st.session_state["practice"] = chosen = {"seed": seed, "level": str(level)}

with st.container(horizontal=True, vertical_alignment="bottom"):
    st.session_state.update(level_picker=level, seed_field=seed)
    st.segmented_control(
        "Level",
        list(LEVELS),
        format_func=lambda number: f"{number}. {LEVELS[number]}",
        required=True,
        key="level_picker",
        on_change=lambda: st.query_params.update(chosen, level=st.session_state["level_picker"]),
    )
    st.text_input(
        "Set",
        key="seed_field",
        width=120,
        on_change=lambda: st.query_params.update(chosen, seed=st.session_state["seed_field"]),
    )
    st.button(
        "New set",
        on_click=lambda: st.query_params.update(chosen, seed=str(secrets.randbelow(10_000))),
    )
    with st.popover("Link for the class", icon=":material/share:"), st.container(key="share_box"):
        show_link("practice", chosen)

questions = exercise_set(seed, level)
name = f"set_{seed.encode().hex()}_{level}"
attempts = [attempt_at(f"{name}_{number}") for number in range(len(questions))]
place = page_through(name, "Question", attempts)
question, attempt, key = questions[place], attempts[place], f"{name}_{place}"

problem, answering = st.columns(2)
with problem:
    show_problem(question, attempt)
    if question.kind == "write" and not attempt.revealed:
        st.html(
            notice(
                "note", "This time you write the XML. Only what it comes to counts, not its name."
            )
        )
with answering:
    ask(question, key, tries=3)
    if all(each.revealed for each in attempts):
        score = sum(each.solved for each in attempts)
        st.html(
            notice("right", f"<strong>Set finished: {score} of {len(attempts)} right.</strong>")
        )

if attempt.revealed:
    show_working(question, key)
