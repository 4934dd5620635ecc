# Two more places where the draft aggregates otherwise than Basel.
format: 1

rules:
  sbm.is_outside_root:
    cite: Art. 263-5(7), Art. 265(6)(iv), Art. 265-2(5)(iv)
    note: The draft keeps the vega of bucket 25 under the root.
    formula: risk_class == 'CSR_SNC' and bucket in csr_snc.other_buckets and measure != 'vega'
  sbm.bucket_correlation:
    cite: Art. 260-2(5), Art. 265(6)
    part_of: sbm.is_outside_root
    cases:
      CSR_SNC: >-
        csr_snc.other_vega_correlation if measure == 'vega' and either(bucket in csr_snc.other_buckets)
        else csr_snc.bucket_correlation

  ctp.hedge_benefit_ratio:
    title: {en: Hedge benefit ratio of an index, ja: インデックスごとのヘッジ効果の係数}
    cite: Art. 269-2(3)
    note: The draft's denominator sums the longs twice. The second sum is read as the shorts.
    per: [bucket]
    query: One index no longer hedges another. Basel and the later notice take one ratio over the whole portfolio.
