<instance format="XCSP3" type="CSP">
  <!-- Five exams in four slots. -->
  <variables>
    <array id="exam" size="[5]"> 1..4 </array>
  </variables>
  <constraints>
    <group note="these exams share students">
      <intension> ne(%0,%1) </intension>
      <args> exam[0] exam[1] </args>
      <args> exam[0] exam[2] </args>
      <args> exam[1] exam[3] </args>
      <args> exam[3] exam[4] </args>
    </group>
    <intension note="the theory paper comes first"> le(exam[1],exam[2]) </intension>
    <intension note="a free slot in between"> gt(dist(exam[2],exam[4]),1) </intension>
  </constraints>
</instance>
