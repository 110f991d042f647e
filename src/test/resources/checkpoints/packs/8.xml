<instance format="XCSP3" type="COP">
<variables><array id="x" size="[4]"> 0..3 </array></variables>
<constraints><sum><list>x[]</list><coeffs>2 3 4 5</coeffs><condition>(le,28)</condition></sum></constraints>
<objectives><maximize type="sum"><list>x[]</list><coeffs>3 5 6 9</coeffs></maximize></objectives>
</instance>
