from itertools import count

from explorer.teaching.live.choices import ready_made
from explorer.teaching.live.room import ClassError

_STAMPS = count()
# Their answers are 10⁻⁶ and 5.
CUBE, PATCH, *_ = ready_made().values()


def answer(seats, *answers):
    for seat, text in zip(seats, answers, strict=False):
        send(seat, seat.view().poll.number, text)


def send(seat, number, text):
    seat.send(number, text, next(_STAMPS))
    if refusal := seat.view().receipt.refusal:
        raise ClassError(refusal)


def bars(room, asking=-1):
    tally = room.view().history[-1].tallies[asking]
    return [(str(bar.group.label), bar.students) for bar in tally.unmarked]
