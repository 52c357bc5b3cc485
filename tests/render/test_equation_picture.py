from explorer.analysis import examine
from explorer.render.equations.picture import EquationPicture
from explorer.teaching.samples import samples
from tests.render.reading import words


def test_a_misnamed_units_is_suspected_of_a_clash():
    analysis = examine(samples()["membrane"].text.replace('"siemens" prefix="milli"', '"siemens"'))
    assert "mS_per_cm2 is 1000 times too large" in words(
        EquationPicture(analysis, analysis.equations[0]).verdict()
    )
