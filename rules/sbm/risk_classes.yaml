# Which weight and which correlations each risk class uses.
format: 1

rules:
  sbm.weight:
    title: {en: Risk weight, ja: リスク・ウェイト}
    cite: MAR21.4(3)
    symbol: RW_k
    select: measure
    cases:
      delta: delta.weight
      vega: vega.weight
      curvature: null

  delta.weight:
    title: {en: Delta risk weight, ja: デルタ・リスクのリスク・ウェイト}
    cite: MAR21.39
    select: risk_class
    cases:
      GIRR: girr.delta_weight
      CSR_NS: csr_ns.delta_weight
      CSR_SNC: csr_snc.delta_weight
      CSR_SC: csr_sc.weight
      EQ: equity.delta_weight
      COMM: commodity.weight
      FX: fx.delta_weight

  sbm.correlation:
    title: {en: Correlation within a bucket, ja: バケット内の相関係数}
    cite: MAR21.4(4)
    symbol: ρ_kl
    select: measure
    cases:
      delta: delta.correlation
      vega: vega.correlation
      curvature: null

  delta.correlation:
    title: {en: Delta correlation, ja: デルタ・リスクの相関係数}
    cite: MAR21.39
    select: risk_class
    cases:
      GIRR: girr.delta_correlation
      CSR_NS: csr_ns.delta_correlation
      CSR_SNC: csr_snc.delta_correlation
      CSR_SC: csr_sc.delta_correlation
      EQ: equity.delta_correlation
      COMM: commodity.delta_correlation
      FX: 1  # A bucket is one risk factor.

  sbm.name_correlation:
    title: {en: Correlation between two different names, ja: 異なる銘柄間の相関係数}
    cite: MAR21.94(1), MAR21.100
    note: The part of the delta correlation that vega and curvature keep. GIRR and FX have no names.
    select: risk_class
    cases:
      CSR_NS: csr_ns.name_correlation
      CSR_SNC: csr_snc.tranche_correlation
      CSR_SC: csr_sc.name_correlation
      EQ: equity.name_correlation
      COMM: commodity.name_correlation
      GIRR, FX: null
  sbm.name_term:
    title: {en: Name term of a correlation, ja: 相関係数のうち銘柄に係る部分}
    cite: MAR21.94(1), MAR21.100
    formula: 1 if risk_class in ['GIRR', 'FX'] else 1 if same(name) else sbm.name_correlation

  sbm.bucket_correlation:
    title: {en: Correlation between two buckets, ja: バケット間の相関係数}
    cite: MAR21.4(5), MAR21.95
    symbol: γ_bc
    select: risk_class
    cases:
      GIRR: girr.bucket_correlation
      CSR_NS, CSR_SC: csr.bucket_correlation
      CSR_SNC: csr_snc.bucket_correlation
      EQ: equity.bucket_correlation
      COMM: commodity.bucket_correlation
      FX: fx.bucket_correlation

  sbm.is_other_bucket:
    title: {en: No correlation applies within this bucket, ja: 相関係数を用いないその他セクターのバケット}
    cite: MAR21.56, MAR21.58(1), MAR21.69, MAR21.79
    note: Commodity bucket 11 is not one of these, since Table 12 gives it a correlation.
    select: risk_class
    cases:
      CSR_NS, CSR_SC: bucket in csr.other_buckets
      CSR_SNC: bucket in csr_snc.other_buckets
      EQ: bucket in equity.other_buckets
      otherwise: false

  sbm.is_outside_root:
    title: {en: The bucket is added without diversification, ja: 分散効果を認識せずに合算するバケット}
    cite: MAR21.71
    note: For delta, vega and curvature alike. The other "other" buckets stay under the root, with γ = 0.
    formula: risk_class == 'CSR_SNC' and bucket in csr_snc.other_buckets
