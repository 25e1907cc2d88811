<instance format="XCSP3" type="COP">
  <variables>
    <array id="start" size="[2]"> 0..14999 </array>
    <var id="crew"> 1..4 </var>
    <var id="cost"> 1..5 </var>
  </variables>
  <constraints>
    <intension> or(le(add(start[0],9000),start[1]),le(add(start[1],9000),start[0])) </intension>
    <intension> lt(crew,cost) </intension>
  </constraints>
  <objectives>
    <minimize> cost </minimize>
  </objectives>
</instance>
