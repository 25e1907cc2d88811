<instance format="XCSP3" type="CSP">
  <variables>
    <var id="x1_head"> 0..3 </var>
    <var id="x1_anchor"> 0..3 </var>
    <var id="x1_anchor_copy1"> 0..3 </var>
    <var id="x1_anchor_copy2"> 0..3 </var>
    <var id="x1_pivot"> 1..3 </var>
    <var id="x1_guard"> 1..3 </var>
    <var id="x1_guard_copy1"> 1..3 </var>
    <var id="x1_guard_copy2"> 1..3 </var>
    <var id="not_x1_head"> 0..3 </var>
    <var id="not_x1_anchor"> 0..3 </var>
    <var id="not_x1_anchor_copy1"> 0..3 </var>
    <var id="not_x1_anchor_copy2"> 0..3 </var>
    <var id="not_x1_pivot"> 1..3 </var>
    <var id="not_x1_guard"> 1..3 </var>
    <var id="not_x1_guard_copy1"> 1..3 </var>
    <var id="not_x1_guard_copy2"> 1..3 </var>
    <var id="x2_head"> 0..3 </var>
    <var id="x2_anchor"> 0..3 </var>
    <var id="x2_anchor_copy1"> 0..3 </var>
    <var id="x2_anchor_copy2"> 0..3 </var>
    <var id="x2_pivot"> 1..3 </var>
    <var id="x2_guard"> 1..3 </var>
    <var id="x2_guard_copy1"> 1..3 </var>
    <var id="x2_guard_copy2"> 1..3 </var>
    <var id="not_x2_head"> 0..3 </var>
    <var id="not_x2_anchor"> 0..3 </var>
    <var id="not_x2_anchor_copy1"> 0..3 </var>
    <var id="not_x2_anchor_copy2"> 0..3 </var>
    <var id="not_x2_pivot"> 1..3 </var>
    <var id="not_x2_guard"> 1..3 </var>
    <var id="not_x2_guard_copy1"> 1..3 </var>
    <var id="not_x2_guard_copy2"> 1..3 </var>
    <var id="c1_left"> 1..3 </var>
    <var id="c1_middle"> 1..3 </var>
    <var id="c1_right"> 1..3 </var>
    <var id="c2_left"> 1..3 </var>
    <var id="c2_middle"> 1..3 </var>
    <var id="c2_right"> 1..3 </var>
    <var id="c3_left"> 1..3 </var>
    <var id="c3_middle"> 1..3 </var>
    <var id="c3_right"> 1..3 </var>
  </variables>
  <constraints>
    <group>
      <extension>
        <list> %0 %1 </list>
        <supports> (0,0)(1,1)(2,0)(2,2)(3,0)(3,2)(3,3) </supports>
      </extension>
      <args> x1_head x1_anchor </args>
      <args> not_x1_head not_x1_anchor </args>
      <args> x2_head x2_anchor </args>
      <args> not_x2_head not_x2_anchor </args>
    </group>
    <group>
      <extension>
        <list> %0 %1 </list>
        <supports> (0,1)(1,1)(2,1)(2,2)(3,3) </supports>
      </extension>
      <args> x1_head x1_pivot </args>
      <args> not_x1_head not_x1_pivot </args>
      <args> x2_head x2_pivot </args>
      <args> not_x2_head not_x2_pivot </args>
    </group>
    <group>
      <extension>
        <list> %0 %1 </list>
        <supports> (0,1)(0,2)(1,0)(2,0)(2,3)(3,2)(3,3) </supports>
      </extension>
      <args> x1_head not_x1_head </args>
      <args> x2_head not_x2_head </args>
    </group>
    <group>
      <extension>
        <list> %0 %1 </list>
        <supports> (0,0)(1,1)(2,2)(3,3) </supports>
      </extension>
      <args> x1_anchor x1_anchor_copy1 </args>
      <args> x1_anchor x1_anchor_copy2 </args>
      <args> x1_anchor_copy1 x1_anchor_copy2 </args>
      <args> not_x1_anchor not_x1_anchor_copy1 </args>
      <args> not_x1_anchor not_x1_anchor_copy2 </args>
      <args> not_x1_anchor_copy1 not_x1_anchor_copy2 </args>
      <args> x2_anchor x2_anchor_copy1 </args>
      <args> x2_anchor x2_anchor_copy2 </args>
      <args> x2_anchor_copy1 x2_anchor_copy2 </args>
      <args> not_x2_anchor not_x2_anchor_copy1 </args>
      <args> not_x2_anchor not_x2_anchor_copy2 </args>
      <args> not_x2_anchor_copy1 not_x2_anchor_copy2 </args>
    </group>
    <group>
      <extension>
        <list> %0 %1 </list>
        <conflicts> (1,2)(1,3)(2,3) </conflicts>
      </extension>
      <args> x1_pivot x1_guard </args>
      <args> x1_pivot c1_left </args>
      <args> not_x1_pivot not_x1_guard </args>
      <args> not_x1_pivot c2_left </args>
      <args> not_x1_pivot c2_right </args>
      <args> x2_pivot x2_guard </args>
      <args> x2_pivot c1_right </args>
      <args> not_x2_pivot not_x2_guard </args>
      <args> not_x2_pivot c3_left </args>
      <args> not_x2_pivot c3_right </args>
    </group>
    <group>
      <extension>
        <list> %0 %1 </list>
        <supports> (1,1)(2,2)(3,3) </supports>
      </extension>
      <args> x1_guard x1_guard_copy1 </args>
      <args> x1_guard x1_guard_copy2 </args>
      <args> x1_guard_copy1 x1_guard_copy2 </args>
      <args> not_x1_guard not_x1_guard_copy1 </args>
      <args> not_x1_guard not_x1_guard_copy2 </args>
      <args> not_x1_guard_copy1 not_x1_guard_copy2 </args>
      <args> x2_guard x2_guard_copy1 </args>
      <args> x2_guard x2_guard_copy2 </args>
      <args> x2_guard_copy1 x2_guard_copy2 </args>
      <args> not_x2_guard not_x2_guard_copy1 </args>
      <args> not_x2_guard not_x2_guard_copy2 </args>
      <args> not_x2_guard_copy1 not_x2_guard_copy2 </args>
    </group>
    <group>
      <extension>
        <list> %0 %1 </list>
        <conflicts> (1,1)(1,2)(2,1) </conflicts>
      </extension>
      <args> c1_left c1_middle </args>
      <args> c2_left c2_middle </args>
      <args> c3_left c3_middle </args>
    </group>
    <group>
      <extension>
        <list> %0 %1 </list>
        <conflicts> (2,1)(3,1)(3,2) </conflicts>
      </extension>
      <args> c1_middle c1_right </args>
      <args> c2_middle c2_right </args>
      <args> c3_middle c3_right </args>
    </group>
  </constraints>
</instance>
