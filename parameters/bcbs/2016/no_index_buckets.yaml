# The index buckets came in 2019.
format: 1

lists:
  csr_ns.buckets:
    cite: &credit 2016, credit spread risk (commentary, reference 2(b))
    without: [17, 18]
  equity.buckets:
    cite: &equity 2016, equity risk (commentary, reference 2(c))
    without: [12, 13]

parameters:
  csr_ns.name_correlation: {cite: *credit, values: {17 to 18: null}}
  csr.quality: {cite: *credit, values: {17 to 18: null}}
  csr.sector: {cite: *credit, values: {17 to 18: null}}
  csr.sector_correlation:
    cite: *credit
    values:
      1 to 8, 16: {17 to 18: null}
      17: {18: null}
  equity.spot_weight: {cite: *equity, values: {12 to 13: null}}
  equity.repo_weight: {cite: *equity, values: {12 to 13: null}}
  equity.name_correlation: {cite: *equity, values: {12 to 13: null}}
  equity.vega_horizon: {cite: *equity, values: {12 to 13: null}}
