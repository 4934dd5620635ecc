# Credit spread risk of securitisations outside the correlation trading portfolio.
format: 1

lists:
  csr_snc.buckets:
    title: {en: Securitisation buckets, ja: 証券化商品（非CTP）のバケット}
    cite: MAR21.62
    codes:
      1, 9, 17: {en: Prime RMBS, ja: RMBS（プライム）}
      2, 10, 18: {en: Mid-prime RMBS, ja: RMBS（ミッドプライム）}
      3, 11, 19: {en: Sub-prime RMBS, ja: RMBS（サブプライム）}
      4, 12, 20: {en: CMBS, ja: CMBS}
      5, 13, 21: {en: Student-loan ABS, ja: ABS（学生ローン）}
      6, 14, 22: {en: Credit-card ABS, ja: ABS（クレジットカード）}
      7, 15, 23: {en: Auto ABS, ja: ABS（自動車）}
      8, 16, 24: {en: CLO, ja: CLO}
      25: {en: Other sector, ja: その他セクター}
  csr_snc.other_buckets:
    title: {en: Other-sector securitisation bucket, ja: その他セクターのバケット}
    cite: MAR21.69
    codes: [25]

parameters:
  csr_snc.quality:
    title: {en: Credit quality of a bucket, ja: バケットの信用力の区分}
    cite: MAR21.62
    per: [bucket]
    covers: {bucket: csr_snc.buckets}
    choices: [senior, non-senior, high yield, other]
    values: {1 to 8: senior, 9 to 16: non-senior, 17 to 24: high yield, 25: other}
  csr_snc.senior_bucket:
    title: {en: Senior bucket of the same sector, ja: 同一セクターのシニアのバケット}
    cite: MAR21.62
    type: text
    per: [bucket]
    values:
      9, 17: 1
      10, 18: 2
      11, 19: 3
      12, 20: 4
      13, 21: 5
      14, 22: 6
      15, 23: 7
      16, 24: 8
  csr_snc.senior_weight:
    title: {en: Risk weight on senior investment grade, ja: シニアの投資適格のリスク・ウェイト}
    cite: MAR21.64
    per: [bucket]
    range: [0%, 100%]
    values: {1: 0.9%, 2: 1.5%, 3: 2%, 4: 2%, 5: 0.8%, 6: 1.2%, 7: 1.2%, 8: 1.4%}
  csr_snc.non_senior_multiplier:
    title: {en: Multiplier for non-senior investment grade, ja: 非シニアの投資適格の乗数}
    cite: MAR21.65
    value: 1.25
  csr_snc.high_yield_multiplier:
    title: {en: Multiplier for high yield and unrated, ja: ハイ・イールド及び無格付の乗数}
    cite: MAR21.66
    value: 1.75
  csr_snc.other_weight:
    title: {en: Risk weight on the other sector, ja: その他セクターのリスク・ウェイト}
    cite: MAR21.67
    range: [0%, 100%]
    value: 3.5%

  csr_snc.tranche_correlation:
    title: {en: Correlation between two tranches, ja: 異なるトランシェ間の相関係数}
    cite: MAR21.68(1)
    range: [-100%, 100%]
    value: 40%
  csr_snc.tenor_correlation:
    title: {en: Correlation between two tenors, ja: 異なるテナー間の相関係数}
    cite: MAR21.68(2)
    range: [-100%, 100%]
    value: 80%
  csr_snc.basis_correlation:
    title: {en: Correlation between bond and CDS curves, ja: 債券とCDSのカーブ間の相関係数}
    cite: MAR21.68(3)
    range: [-100%, 100%]
    value: 99.9%
  csr_snc.bucket_correlation:
    title: {en: Correlation between securitisation buckets, ja: 証券化商品（非CTP）のバケット間の相関係数}
    cite: MAR21.70
    range: [-100%, 100%]
    value: 0%
