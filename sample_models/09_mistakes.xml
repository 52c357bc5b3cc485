<!-- Full of mistakes
     Each is explained, and the certain ones can
     all be fixed with one click. -->
<units name="centimetre">
  <unit units="meter" prefix="centi">
</units>
<units name="bucket">
  <unit units="liter" prefix=“deka”/>
</units>
<units name="speed">
  <unit units="centimetre"/>
  <units units="second" exponent="−1"/>
</unit>
<units name="dose">
  <unit units="gram" multiplier="0,5"/>
  <unit units="secnod" exponent="-1"/>
</units>
<units name="daily_dose">
  <unit units="dose" multiplier="24"/>
</units>
<units name="millivolt">
  <unit units="volt" prefix="micro"/>
</units>
<units name="hen">
  <unit units="egg"/>
</units>
<units name="egg">
  <unit units="hen"/>
</units>
