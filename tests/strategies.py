from hypothesis import strategies as st

from explorer.algebra.built_in import BUILT_IN
from tests.helpers import units

_PREFIXES = ["", 'prefix="milli"', 'prefix="kilo"', 'prefix="-2"', 'prefix="0"', 'prefix="40"']
_EXPONENTS = ["", *(f'exponent="{e}"' for e in ("-1", "2", "3", "0.5", "-1.5", "0", "0.1"))]
_MULTIPLIERS = ["", *(f'multiplier="{m}"' for m in ("60", "0.33", "2.54", "1e-3", "7", "1"))]


@st.composite
def definitions(draw):
    """A valid model, as (name, terms) pairs. Each may use those before it."""
    made = [("egg", [])]
    for number in range(draw(st.integers(1, 4))):
        references = st.sampled_from(list(BUILT_IN)) | st.sampled_from([name for name, _ in made])
        settings = map(st.sampled_from, (_PREFIXES, _EXPONENTS, _MULTIPLIERS))
        term = st.tuples(references, *settings).map(lambda parts: " ".join(filter(None, parts)))
        made.append((f"thing{number}", draw(st.lists(term, min_size=1, max_size=4))))
    return made


def written(made):
    return "".join(units(name, *terms) for name, terms in made)


documents = definitions().map(written)

_MARKUP = """
    <units </units> <unit /> </unit> <Units <model </model> <component </component> <variable
    <import <math> <apply> </apply> <ci> </ci> <cn> <eq/> <!-- --> -- <![CDATA[ ]]> <?xml ?>
    <!DOCTYPE &amp; &#0; &nbsp; ``` ... name="a" units="meter" units="a" prefix="Kilo" offset="0"
    exponent="−1" multiplier="0,5" base_units="yes" xmlns="u" a:b="c" xlink:href=
"""
_CHARACTERS = "<>/=\"'“”‘’&;:-!?[] \n\t\r`.,x1\u00a0\u200b\x00\x0b\ud800"
_PIECES = [*_CHARACTERS, *_MARKUP.split(), '<?xml version="1.0"?>']


@st.composite
def mangled(draw, originals):
    """A text after a few random insertions, deletions and cuts."""
    text = draw(originals)
    rng = draw(st.randoms(use_true_random=True))
    for _ in range(rng.choice((1, 1, 2, 3, 8))):
        start = rng.randint(0, len(text))
        end = start + rng.choice((0, 0, 0, 1, 1, 2, 9, 40, len(text) * (rng.random() < 0.2)))
        text = text[:start] + "".join(rng.choices(_PIECES, k=rng.randint(0, 2))) + text[end:]
    return text


markup_soup = st.lists(st.sampled_from(_PIECES), max_size=25).map("".join)
