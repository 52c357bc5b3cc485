"""Answers as a student might give them."""

_WRONG = (
    "77",
    "cd^7",
    "99 cd",
    "1",
    "no",
    "yes",
    '<units name="u"><unit units="candela"/></units>',
)


def wrong_answer(question):
    """One that can be read, and so costs a try."""
    # The last leaves a text's mistake in it.
    candidates = (*_WRONG, f"\n{question.xml}".replace(": watt", ": joule"))
    return next(each for each in candidates if question.mark(each).outcome == "wrong")
