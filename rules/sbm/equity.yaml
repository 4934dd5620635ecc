format: 1

rules:
  equity.delta_weight:
    title: {en: Equity delta weight, ja: 株式リスクのデルタのリスク・ウェイト}
    cite: MAR21.77
    select: curve
    cases:
      SPOT: equity.spot_weight
      REPO: equity.repo_weight

  equity.delta_correlation:
    title: {en: Equity delta correlation, ja: 株式リスクのデルタの相関係数}
    cite: MAR21.78
    formula: (1 if same(name) else equity.name_correlation) * (1 if same(curve) else equity.repo_correlation)

  equity.bucket_correlation:
    title: {en: Correlation between equity buckets, ja: 株式リスクのバケット間の相関係数}
    cite: MAR21.80
    formula: >-
      equity.other_bucket_correlation if either(bucket in equity.other_buckets)
      else equity.index_correlation if both(bucket in equity.index_buckets)
      else equity.index_sector_correlation if either(bucket in equity.index_buckets)
      else equity.sector_correlation
