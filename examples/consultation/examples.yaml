format: 1

examples:
  paper.box_1:
    source: "Paper, box 1: 35% × 1,000 + 2 × 1% × 500"
    target: sa
    currency: JPY
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Label2,Amount
        EQ_DELTA,A,5,SPOT,1000
        RRAO_1_PERCENT,,,,500
    expect: {sa.capital: 360}
