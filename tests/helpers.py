from explorer import analyse
from explorer.analysis import examine
from explorer.fixing import fix_all

MV = '<units name="mV">\n  <unit units="volt" prefix="milli"/>\n</units>'
VOLT = {"kilogram": "1", "metre": "2", "second": "-3", "ampere": "-1"}
# Markdown, HTML, LaTeX, DOT and our own sentence markup, all in one name.
HOSTILE = r"**b** <img src=x> $\frac$ \N `c` ^2 :red[x] [l](u)"


def units(name, *terms):
    """Each term is the attributes of a `unit`, with the bare name of its units first."""
    parts = [term.partition(" ") for term in terms]
    inner = "".join(f'  <unit units="{reference}" {rest}/>\n' for reference, _, rest in parts)
    return f'<units name="{name}">\n{inner}</units>\n'


def model(content, version="2.0"):
    namespace = f"http://www.cellml.org/cellml/{version}#"
    return (
        f'<model name="m" xmlns="{namespace}" xmlns:cellml="{namespace}" '
        f'xmlns:xlink="http://www.w3.org/1999/xlink">\n{content}\n</model>'
    )


def importing(href, name, reference):
    return f'<import xlink:href="{href}"><units name="{name}" units_ref="{reference}"/></import>\n'


def codes(text, **options):
    return [finding.code for finding in analyse(text, **options).findings]


def errors(text):
    return [finding for finding in analyse(text).findings if finding.severity == "error"]


def results(text, **options):
    return [(u.name, u.reduction, u.scale) for u in analyse(text, **options).units]


def fixed(text):
    return fix_all(examine(text))
