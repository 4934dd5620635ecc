format: 1

examples:
  jp.desks_offset:
    title: {en: One scenario for the whole book, ja: ポートフォリオ全体でのシナリオの選択}
    source: "Art. 260-4(3) and 264(2) of the notice for securities groups: 70% × (1,000 − 400)."
    target: sa
    currency: JPY
    tables:
      crif: |
        Desk,RiskType,Qualifier,Bucket,Label2,Amount
        One,EQ_DELTA,A,9,SPOT,1000
        Two,EQ_DELTA,A,9,SPOT,-400
    expect: {sa.capital: 420}
