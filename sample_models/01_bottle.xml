<!-- A 330 mL bottle
     Each generation builds on the one before. -->
<units name="centimetre">
  <unit units="metre" prefix="centi"/>
</units>
<units name="millilitre">
  <unit units="centimetre" exponent="3"/>
</units>
<units name="bottle">
  <unit units="millilitre" multiplier="330"/>
</units>
<units name="jug">
  <unit units="litre" multiplier="1.5"/>
</units>
