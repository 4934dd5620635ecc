# Credit spread risk: non-securitisations (csr_ns), the correlation trading portfolio (csr_sc), and other
# securitisations (csr_snc).
format: 1

rules:
  csr_ns.delta_weight:
    title: {en: Non-securitisation delta weight, ja: 非証券化商品のデルタのリスク・ウェイト}
    cite: MAR21.53
    cases:
      - when: csr_ns.covered_bond_relief and bucket in csr_ns.covered_buckets and rating in csr_ns.high_ratings
        then: csr_ns.covered_bond_weight
        cite: MAR21.53, footnote 17
      - otherwise: csr_ns.weight

  csr_ns.delta_correlation:
    title: {en: Non-securitisation delta correlation, ja: 非証券化商品のデルタの相関係数}
    cite: MAR21.54, MAR21.55
    formula: >-
      (1 if same(name) else csr_ns.name_correlation)
      * (1 if same(tenor) else csr_ns.tenor_correlation)
      * (1 if same(curve) else csr_ns.basis_correlation)

  csr_sc.delta_correlation:
    title: {en: Correlation trading delta correlation, ja: 証券化商品（CTP）のデルタの相関係数}
    cite: MAR21.60
    formula: >-
      (1 if same(name) else csr_sc.name_correlation)
      * (1 if same(tenor) else csr_sc.tenor_correlation)
      * (1 if same(curve) else csr_sc.basis_correlation)

  csr.bucket_correlation:
    title: {en: Correlation between credit buckets, ja: 信用スプレッド・リスクのバケット間の相関係数}
    cite: MAR21.57, MAR21.61
    formula: csr.rating_term * csr.sector_term
  csr.rating_term:
    title: {en: Rating term between credit buckets, ja: バケット間の相関係数のうち格付に係る部分}
    cite: MAR21.57(1)
    formula: csr.rating_correlation if both(csr.quality != 'any') and not same(csr.quality) else 1
  csr.sector_term:
    title: {en: Sector term between credit buckets, ja: バケット間の相関係数のうちセクターに係る部分}
    cite: MAR21.57(2)
    formula: 1 if same(csr.sector) else csr.sector_correlation(first(csr.sector), second(csr.sector))

  csr_snc.delta_weight:
    title: {en: Securitisation delta weight, ja: 証券化商品（非CTP）のデルタのリスク・ウェイト}
    cite: MAR21.64 to 21.67
    select: csr_snc.quality
    cases:
      senior: csr_snc.senior_weight
      non-senior: csr_snc.senior_weight(csr_snc.senior_bucket) * csr_snc.non_senior_multiplier
      high yield: csr_snc.senior_weight(csr_snc.senior_bucket) * csr_snc.high_yield_multiplier
      other: csr_snc.other_weight

  csr_snc.delta_correlation:
    title: {en: Securitisation delta correlation, ja: 証券化商品（非CTP）のデルタの相関係数}
    cite: MAR21.68
    formula: >-
      (1 if same(name) else csr_snc.tranche_correlation)
      * (1 if same(tenor) else csr_snc.tenor_correlation)
      * (1 if same(curve) else csr_snc.basis_correlation)
