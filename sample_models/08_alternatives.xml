<!-- One name, three alternatives
     Textbooks repeat a name to show the choices.
     A model must keep just one of them. -->
<units name="millimetre">
  <unit units="metre" prefix="milli"/>
</units>
<units name="millimetre">
  <unit units="metre" prefix="-3"/>
</units>
<units name="millimetre">
  <unit units="metre" multiplier="0.001"/>
</units>
<units name="microlitre">
  <unit units="millimetre" exponent="3"/>
</units>
