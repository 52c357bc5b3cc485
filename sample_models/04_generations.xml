<!-- A family of units
     Definitions can come in any order. Each is one
     generation above the highest that it uses. -->
<units name="drip_rate">
  <unit units="drop"/>
  <unit units="hour" exponent="-1"/>
</units>
<units name="hour">
  <unit units="minute" multiplier="60"/>
</units>
<units name="minute">
  <unit units="second" multiplier="60"/>
</units>
<units name="drop">
  <unit units="microlitre" multiplier="50"/>
</units>
<units name="microlitre">
  <unit units="litre" prefix="micro"/>
</units>
