format: 1

examples:
  drc.hedged_cash_equity:
    title: {en: Shares against a one-month future, ja: 株式の現物と一月物の先物}
    source: "MAR22.15, FAQ1: 1/4 × 10 − 1/4 × 10 = 0"
    target: sa
    as_of: 2026-03-31
    currency: EUR
    set: [drc.cash_equity_maturity=three months]
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Label2,Amount,EndDate,CreditQuality
        DRC_NS,A,Corporate,EQUITY,10,,BBB
        DRC_NS,A,Corporate,EQUITY,-10,2026-04-30,BBB
    expect:
      drc.scaled_jtd[line=2]: 2.5
      drc.capital: 0

  ctp.two_indices:
    title: {en: A negative index offsets by half, ja: 負のインデックスの二分の一の相殺}
    source: "MAR22.45: buckets of +100 and −100 give 100 − 0.5 × 100"
    target: sa
    currency: USD
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Amount,CreditQuality
        DRC_SC,1,CDX North America IG,200,50%
        DRC_SC,1,Major Sovereign,-200,100%
    expect:
      ctp.bucket[bucket=CDX North America IG]: 100
      ctp.bucket[bucket=Major Sovereign]: -100
      drc.sec_ctp: 50
