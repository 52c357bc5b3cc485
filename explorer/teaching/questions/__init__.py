"""Questions for lessons, practice and a live class. The engine supplies every answer.

A new kind is a subclass of `Question`, with a `kind`, in a module of its own here.
"""

import pkgutil
from importlib import import_module

from explorer.teaching.marking.verdict import Verdict
from explorer.teaching.questions.question import Question, QuestionError

__all__ = ["KINDS", "Question", "QuestionError", "Verdict"]

# By the word that a lesson gives for `ask`.
KINDS: dict[str, type[Question]] = {
    value.kind: value
    for module in pkgutil.iter_modules(__path__, f"{__name__}.")
    for value in vars(import_module(module.name)).values()
    if isinstance(value, type) and issubclass(value, Question) and "kind" in vars(value)
}
