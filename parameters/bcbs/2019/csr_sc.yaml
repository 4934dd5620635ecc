# Credit spread risk of the correlation trading portfolio.
format: 1

lists:
  csr_sc.buckets:
    title: {en: Correlation trading buckets, ja: 証券化商品（CTP）のバケット}
    cite: MAR21.58(1)
    codes: [1 to 16]

parameters:
  csr_sc.weight:
    title: {en: Correlation trading risk weight, ja: 証券化商品（CTP）のリスク・ウェイト}
    cite: MAR21.59
    per: [bucket]
    covers: {bucket: csr_sc.buckets}
    range: [0%, 100%]
    values: {
      1: 4%, 2: 4%, 3: 8%, 4: 5%, 5: 4%, 6: 3%, 7: 2%, 8: 6%,
      9: 13%, 10: 13%, 11: 16%, 12: 10%, 13: 12%, 14: 12%, 15: 12%, 16: 13%}
  csr_sc.name_correlation:
    title: {en: Correlation between two names, ja: 異なる銘柄間の相関係数}
    cite: MAR21.60(2)
    range: [-100%, 100%]
    value: 35%
  csr_sc.tenor_correlation:
    title: {en: Correlation between two tenors, ja: 異なるテナー間の相関係数}
    cite: MAR21.60(2)
    range: [-100%, 100%]
    value: 65%
  csr_sc.basis_correlation:
    title: {en: Correlation between bond and CDS curves, ja: 債券とCDSのカーブ間の相関係数}
    cite: MAR21.60(1)
    range: [-100%, 100%]
    value: 99%
