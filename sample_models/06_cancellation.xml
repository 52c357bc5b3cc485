<!-- Things that cancel
     Like bases add their exponents. Zeros and
     dimensionless units drop out. -->
<units name="flow">
  <unit units="litre"/>
  <unit units="second" exponent="-1"/>
</units>
<units name="flow_per_area">
  <unit units="flow"/>
  <unit units="metre" prefix="centi" exponent="-2"/>
</units>
<units name="just_a_speed">
  <unit units="flow_per_area"/>
  <unit units="radian" exponent="2"/>
  <unit units="coulomb"/>
  <unit units="ampere" exponent="-1"/>
  <unit units="hertz"/>
</units>
