<!-- Down to base units
     A reduction lists base units and exponents.
     The scale never changes it. -->
<units name="joule_per_second">
  <unit units="joule"/>
  <unit units="second" exponent="-1"/>
</units>
<units name="volt_ampere">
  <unit units="volt"/>
  <unit units="ampere"/>
</units>
<units name="kilometre_per_hour">
  <unit units="metre" prefix="kilo"/>
  <unit units="hour" exponent="-1"/>
</units>
<units name="hour">
  <unit units="second" multiplier="3600"/>
</units>
