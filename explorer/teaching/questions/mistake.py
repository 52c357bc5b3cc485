"""Which line has a mistake?"""

from dataclasses import dataclass
from functools import cached_property

from explorer.teaching.marking.short_answers import read_whole_number
from explorer.teaching.questions.about_faults import FaultQuestion
from explorer.teaching.questions.mend import MendQuestion
from explorer.teaching.questions.question import Question
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.sentences import Sentence, say


@dataclass(frozen=True)
class MistakeQuestion(FaultQuestion):
    kind = "mistake"
    placeholder = "the number of a line"

    @property
    def prompt(self) -> Sentence:
        return say("Which line has a mistake? Give its number.")

    @property
    def answer(self) -> str:
        return str(self.line_of(self.faults[0]))

    @cached_property
    def retry(self) -> Question:
        """A short text has few lines, so a second guess would prove nothing."""
        return MendQuestion(self.xml, self.about, clue=self.clue, mended=self.mended)

    @property
    def _right_lines(self) -> set[int]:
        """Where a fault shows, and where a declaration that would explain it is."""
        suspects = [suspect for cause in self.analysis.causes for suspect in cause.suspects]
        blamed = {self.analysis.source.line(suspect.span.start) for suspect in suspects}
        return blamed | set(map(self.line_of, self.faults))

    def _mark(self, answer: str) -> Verdict:
        number = read_whole_number(answer, ("line", "l", "ln", "row", "mistake", "error"))
        if number is None:
            return again(say("Give the number of just one line."))
        meaning = say("line {}", number)
        last = self.analysis.source.line(len(self.xml.rstrip()))
        if not 1 <= number <= last:
            return again(say("The lines are numbered from 1 to {}.", last), meaning)
        is_right = number in self._right_lines
        return Verdict("right" if is_right else "wrong", read_as=meaning, meaning=meaning)
