"""Why an expression was refused."""


class SimplifyError(Exception):
    """The message is written for the user. `column` counts from 1, where the fault has a place."""

    def __init__(self, message: str, column: int | None = None, text: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.column = column
        # What the column counts in: the expression, a rule or the target of a conversion.
        self.text = text
