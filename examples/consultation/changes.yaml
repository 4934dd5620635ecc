# An invented consultation paper, as its differences from jp-fsa@2024.
format: 1

parameters:
  equity.spot_weight:
    cite: Paper, para. 4
    values: {5: 35%, 6: 40%}
  fx.weight:
    changes:
      - {from: 2027-03-31, cite: "Paper, para. 7", value: 18%, query: The paper's annex says 20%.}

rules:
  sa.capital:
    cite: Paper, para. 9
    formula: sbm.capital + drc.capital + 2 * rrao.capital
