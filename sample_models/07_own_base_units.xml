<!-- Base units of your own
     A units with nothing inside is a new base,
     for counting things that the SI does not. -->
<units name="cell"/>
<units name="million_cells">
  <unit units="cell" prefix="mega"/>
</units>
<units name="cell_density">
  <unit units="million_cells"/>
  <unit units="litre" prefix="milli" exponent="-1"/>
</units>
