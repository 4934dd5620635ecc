format: 1

examples:
  jp.desks_add:
    title: {en: Desks are added, ja: トレーディング・デスクごとの額の合算}
    source: "Art. 260-4(2), (3) and 264(2): 60% × 1,000 + 60% × 400."
    target: sa
    currency: JPY
    tables:
      crif: |
        Desk,RiskType,Qualifier,Bucket,Label2,Amount
        One,EQ_DELTA,A,9,SPOT,1000
        Two,EQ_DELTA,A,9,SPOT,-400
        Three,RRAO_1_PERCENT,,,,0
    expect:
      sbm.scenario_total[desk=Two,scenario=low]: 240
      sbm.scenario_total[desk=Three,scenario=low]: 0
      sa.capital: 840

  jp.bucket_25_vega:
    title: {en: Vega of bucket 25 under the root, ja: バケット番号25のベガ・リスク}
    source: "Art. 265(6)(iv): √(300² + 100² − 2 × 300 × 100)."
    target: sa
    currency: JPY
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Label1,Amount
        CSR_SNC_VEGA,A,1,1,300
        CSR_SNC_VEGA,B,25,1,-100
    expect: {sa.capital: 200}

  jp.ctp_ratio_by_index:
    title: {en: A hedge benefit ratio for each index, ja: インデックスごとのヘッジ効果の係数}
    source: "Art. 269-2(3): the short index has a ratio of 0, which leaves 50% × 200."
    target: sa
    currency: JPY
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Amount,CreditQuality
        DRC_SC,1,One,200,50%
        DRC_SC,1,Two,-200,100%
    expect: {drc.sec_ctp: 100}
