# What Basel leaves open and both Japanese versions settle.
format: 1

parameters:
  sbm.printed_values:
    cite: Art. 263-2(5)(ii), Art. 265(2)
    note: The notice prints the tenor correlations to 0.1% and 77.78% for vega, and gives no formulas.
    option: false
    value: true
  sec.fair_value_cap:
    cite: Art. 268-2(4)
    note: The cap is mandatory, so give FairValue for every long cash position. It is applied to the default charge.
    option: false
    value: true
