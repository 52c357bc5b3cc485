"""Questions for lessons, practice and a live class. The engine supplies every answer.

A new kind is a subclass of `Question` in a module of its own, listed here.
"""

from explorer.teaching.questions.balance import BalanceQuestion
from explorer.teaching.questions.generation import GenerationQuestion
from explorer.teaching.questions.mend import MendQuestion
from explorer.teaching.questions.mistake import MistakeQuestion
from explorer.teaching.questions.question import Question, QuestionError
from explorer.teaching.questions.reduction import ReductionQuestion
from explorer.teaching.questions.scale import ScaleQuestion
from explorer.teaching.questions.simplify import SimplifyQuestion
from explorer.teaching.questions.verdict import Verdict
from explorer.teaching.questions.write import WriteQuestion

__all__ = ["KINDS", "Question", "QuestionError", "Verdict"]

_CLASSES: tuple[type[Question], ...] = (
    ReductionQuestion,
    ScaleQuestion,
    GenerationQuestion,
    WriteQuestion,
    MistakeQuestion,
    MendQuestion,
    BalanceQuestion,
    SimplifyQuestion,
)
# By the word that a lesson gives for `ask`.
KINDS = {each.kind: each for each in _CLASSES}
