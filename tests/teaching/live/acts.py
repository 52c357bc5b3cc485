from explorer.teaching.live.choices import ready_made

# Their answers are 10⁻⁶ and 5.
CUBE, PATCH, *_ = ready_made().values()


def answer(seats, *answers):
    for seat, text in zip(seats, answers, strict=False):
        seat.send(seat.view().poll.number, text)


def bars(room, asking=-1):
    tally = room.view().history[-1].tallies[asking]
    return [(str(bar.meaning), bar.students) for bar in tally.bars]
