"""What does an expression come to?"""

from dataclasses import dataclass

from explorer.algebra.quantity import Quantity
from explorer.simplify.errors import SimplifyError
from explorer.simplify.lexicon import Lexicon
from explorer.teaching.answers import read_quantities
from explorer.teaching.closeness import agrees
from explorer.teaching.questions.exhibits import WorkedSimplification, Working
from explorer.teaching.questions.question import Question, QuestionError
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.expressions import expression_text
from explorer.wording.sentences import Sentence, say
from explorer.wording.units import quantity_text


@dataclass(frozen=True)
class SimplifyQuestion(Question):
    kind = "simplify"
    placeholder = "a number, and any units"

    @property
    def value(self) -> Quantity:
        assert self.simplification.measure
        return self.simplification.measure.value(Lexicon())

    def check(self) -> None:
        try:
            measure = self.simplification.measure
        except SimplifyError as error:
            raise QuestionError(error.message) from None
        if measure is None:
            raise QuestionError(say("The `expression` must come to a single quantity."))

    @property
    def prompt(self) -> Sentence:
        return say("What does `{}` come to?", self.expression)

    @property
    def answer(self) -> str:
        return expression_text(self.simplification.result)

    @property
    def working(self) -> tuple[Working, ...]:
        return (WorkedSimplification(self.expression, self.simplification),)

    def _hint(self) -> Sentence:
        return say("Bring everything to the same units first.")

    def _mark(self, answer: str) -> Verdict:
        readings = read_quantities(answer, Lexicon())
        if not readings:
            return again(say("That could not be read."))
        read_as = quantity_text(readings[0])
        if agrees(readings[0], self.value):
            return Verdict("right", read_as=read_as, meaning=say("{}", self.answer))
        return Verdict("wrong", read_as=read_as, meaning=read_as)
