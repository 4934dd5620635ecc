format: 1

rules:
  commodity.delta_correlation:
    title: {en: Commodity delta correlation, ja: コモディティ・リスクのデルタの相関係数}
    cite: MAR21.83
    formula: >-
      (1 if same(name) else commodity.name_correlation)
      * (1 if same(tenor) else commodity.tenor_correlation)
      * (1 if same(curve) else commodity.basis_correlation)

  commodity.bucket_correlation:
    title: {en: Correlation between commodity buckets, ja: コモディティ・リスクのバケット間の相関係数}
    cite: MAR21.85
    formula: >-
      commodity.other_bucket_correlation if either(bucket in commodity.other_buckets)
      else commodity.sector_correlation
