format: 1

examples:
  jp.printed_values:
    title: {en: The printed values bind, ja: 表の値の適用}
    source: "Art. 265(2): 77.78% × 10,000. Annex 1: 88.7% between one year and five."
    target: sa
    currency: JPY
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Label1,Amount
        EQ_VEGA,A,5,1,10000
        GIRR_DELTA,JPY,,1,1
        GIRR_DELTA,JPY,,5,1
    expect:
      sbm.weighted[risk_class=EQ]: 7778
      girr.tenor_correlation[first(tenor)=1,second(tenor)=5]: 88.7%

  jp.no_relief_for_the_reporting_currency:
    title: {en: Only the listed currencies have the relief, ja: 特定通貨以外の報告通貨}
    source: "Art. 263-2(2), (4): 1.6% × 1,000, since the baht is no specified currency."
    target: sa
    currency: THB
    tables:
      crif: |
        RiskType,Qualifier,Label1,Amount
        GIRR_DELTA,THB,1,1000
    expect: {sa.capital: 16}

  jp.residual_risk_exclusions:
    title: {en: Exclusions from the add-on, ja: 残余リスク・アドオンの対象外}
    source: "Art. 270(3), (6), (7): only the first row counts, at 1%."
    target: sa
    currency: JPY
    tables:
      crif: |
        RiskType,Amount,Listed,RRAOExempt
        RRAO_1_PERCENT,1000,,
        RRAO_1_PERCENT,2000,Y,
        RRAO_01_PERCENT,4000,,Y
    expect: {rrao.capital: 10}
