# Where the 2016 standard weights and aggregates otherwise than the 2019 one.
format: 1

remove:
  - sbm.printed_values
  - girr.printed_correlation
  - vega.printed_weight
  - equity.printed_vega_weight
  - csr_ns.covered_bond_relief
  - csr_ns.covered_bond_weight
  - csr_ns.covered_buckets
  - csr_ns.high_ratings
  - crif.covered_rating
  - equity.index_buckets
  - equity.index_correlation
  - equity.index_sector_correlation

rules:
  sbm.stressed:
    cite: 2016, correlation scenarios (commentary, note 21)
    note: A risk factor's correlation with itself is no parameter, so 100% is not scaled.
    cases:
      low: 100% if correlation == 100% else sbm.low_multiplier * correlation

  sbm.is_outside_root:
    cite: 2016, aggregation across buckets
    unchecked: The commentary does not say where the "other" buckets stand.
    formula: >-
      (risk_class == 'CSR_SNC' and bucket in csr_snc.other_buckets)
      or (sbm.is_other_bucket and sbm.other_buckets_outside_root)

  sbm.sensitivity:
    cite: 2016, delta and vega (commentary, IV.3)
    part_of: csr_ns.delta_weight
    per: {rating: null}
  csr_ns.delta_weight:
    cite: 2016, credit spread risk (commentary, reference 2(b))
    note: There is no relief for covered bonds.
    formula: csr_ns.weight

  girr.tenor_correlation:
    cite: 2016, interest rate risk (commentary, reference 2(a))
    formula: girr.correlation_formula(first(tenor), second(tenor))
  vega.weight:
    cite: 2016, vega (commentary, reference 2)
    formula: min(vega.volatility_weight * sqrt(vega.liquidity_horizon) / sqrt(10), 100%)
  equity.bucket_correlation:
    cite: 2016, equity risk
    unchecked: Not in the commentary. Seen in open implementations.
    formula: equity.other_bucket_correlation if either(bucket in equity.other_buckets) else equity.sector_correlation
