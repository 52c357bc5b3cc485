MV = "def unit mV as\n  unit volt {pref: milli};\nenddef;\n"
OHMS_LAW = "var V: volt;\nvar R: ohm;\nvar I: ampere;\n"

# Every construct of the language, in a model that balances.
CELL = """\
// A leaky cell
def model {the-model.1} cell as
  def unit egg as base unit;
  def unit {ms_id} ms as
    unit {term} second {pref: milli};
  enddef;
  def unit mV as
    unit volt {pref: -3, expo: +1, mult: 1.0, off: 0};
  enddef;
  def comp clock as
    var t: ms {pub: out}; // time
  enddef;
  /* The membrane
     and its gate */
  def comp {membrane_id} membrane as
    def unit mV_per_ms as
      unit mV;
      unit ms {expo: -1};
    enddef;
    var t: ms {pub: in, priv: out};
    var {V_id} V: mV {init: -80};
    var tau: ms {init: 2e1};
    var push: mV_per_ms;
    var open: dimensionless {priv: in};
    push = {push_id} sel
      case t >= 0{ms} and t < 5{ms}:
        1.5e-1{mV_per_ms};
      otherwise:
        0{mV_per_ms};
    endsel;
    ode(V, t) = push - open*V/tau;
  enddef;
  def comp gate as
    var t: ms {pub: in};
    var open: dimensionless {pub: out};
    open = sel(case t > 1{ms}: exp(-t/3{ms}), otherwise: sqr(0.5{dimensionless}));
  enddef;
  def group as encapsulation and containment inside for
    comp membrane incl
      comp gate;
    endcomp;
  enddef;
  def map between clock and membrane for
    vars t and t;
  enddef;
  def map {map_id} between membrane and gate for
    vars t and t;
    vars open and open;
  enddef;
enddef;
"""


def sbml_definition(name, *units):
    inner = "".join(f"    <unit {unit}/>\n" for unit in units)
    return (
        f'<unitDefinition id="{name}">\n  <listOfUnits>\n{inner}  </listOfUnits>\n'
        "</unitDefinition>\n"
    )


def sbml_file(definitions, level=3, version=2):
    return (
        f'<sbml xmlns="http://www.sbml.org/sbml/level{level}/version{version}" level="{level}" '
        f'version="{version}">\n<model id="m">\n<listOfUnitDefinitions>\n{definitions}'
        '</listOfUnitDefinitions>\n<listOfSpecies><species id="s"/></listOfSpecies>\n'
        "</model>\n</sbml>\n"
    )


PER_MINUTE = sbml_definition("per_minute", 'kind="second" exponent="-1" scale="0" multiplier="60"')
