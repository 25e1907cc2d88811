<instance format="XCSP3" type="CSP">
  <variables>
    <var id="light" type="symbolic"> red amber green </var>
    <array id="x" size="[3]"> 0..2 </array>
  </variables>
  <constraints>
    <extension> <list> light x[0] </list> <conflicts> (red,1)(red,2)(amber,2) </conflicts> </extension>
    <intension> le(add(x[0],x[1]),x[2]) </intension>
  </constraints>
</instance>
