<!-- The graph 1 - 2 - 3 - 4 as a path of five variables. Its edges are 12, 23 and 34. -->
<instance format="XCSP3" type="CSP">
  <variables>
    <var id="vertex">1..4</var>
    <array id="edge" size="[4]">12 23 34</array>
  </variables>
  <constraints>
    <extension>
      <list>vertex edge[0]</list>
      <supports>(1,12)(2,12)(2,23)(3,23)(3,34)(4,34)</supports>
    </extension>
    <intension>eq(edge[0],edge[1])</intension>
    <intension>eq(edge[1],edge[2])</intension>
    <intension>eq(edge[2],edge[3])</intension>
  </constraints>
</instance>
