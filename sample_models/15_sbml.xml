<!-- SBML's units
     In SBML the exponent reaches the multiplier too,
     so here 60 and -1 do mean per minute. -->
<listOfUnitDefinitions>
  <unitDefinition id="per_minute">
    <listOfUnits>
      <unit kind="second" exponent="-1"
            scale="0" multiplier="60"/>
    </listOfUnits>
  </unitDefinition>
  <unitDefinition id="mmol_per_hour">
    <listOfUnits>
      <unit kind="mole" exponent="1"
            scale="-3" multiplier="1"/>
      <unit kind="second" exponent="-1"
            scale="0" multiplier="3600"/>
    </listOfUnits>
  </unitDefinition>
</listOfUnitDefinitions>
