<!-- One cup, five ways
     Prefix, exponent and multiplier can share the
     work differently and still give the same units. -->
<units name="cup_a">
  <unit units="metre" prefix="centi" exponent="3"
        multiplier="250"/>
</units>
<!-- A prefix can be a whole number instead of a name. -->
<units name="cup_b">
  <unit units="metre" prefix="-1" exponent="3"
        multiplier="0.25"/>
</units>
<!-- With no prefix, the multiplier does all the work. -->
<units name="cup_c">
  <unit units="metre" exponent="3" multiplier="2.5e-4"/>
</units>
<units name="cup_d">
  <unit units="litre" multiplier="0.25"/>
</units>
<!-- The same unit may be repeated. -->
<units name="cup_e">
  <unit units="metre" prefix="centi"/>
  <unit units="metre" prefix="centi"/>
  <unit units="metre" prefix="centi"/>
  <unit units="dimensionless" multiplier="250"/>
</units>
