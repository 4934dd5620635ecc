# The notice's articles for each risk class.
format: 1

cites:
  girr.*, other_tenor: Art. 263-2(5)
  girr.tenors, girr.sample_curves: Art. 261(1)(i)
  girr.underlyings: Art. 261(1)(ii)
  girr.tenor_weight: Art. 263-2(2)
  girr.inflation_weight, girr.basis_weight: Art. 263-2(3)
  girr.full_weight: Art. 263-2(2), (3)
  girr.delta_weight, girr.sqrt2_relief: Art. 263-2(4)
  girr.specified_currencies: Art. 263-2(4); Art. 254-2(3), note
  girr.curve_correlation:
    cite: Art. 263-2(5)(i), (iii)
    note: Art. 261(1)(i) sums a currency's inflation risk, as MAR21.8(2) does. Two curves are read as Basel's FAQ reads them.
  girr.tenor_correlation, girr.printed_correlation: Art. 263-2(5)(ii), annex 1
  girr.correlation_formula, girr.theta, girr.correlation_floor:
    cite: Art. 263-2(5)(ii), annex 1
    note: The notice prints the correlations, and not this formula behind them.
  girr.inflation_correlation: Art. 263-2(5)(iv)
  girr.basis_correlation: Art. 263-2(5)(v)
  girr.sum_onshore_offshore_basis: Art. 263-2(6)
  girr.bucket_correlation: Art. 263-2(7)
  girr.underlying_term: Art. 265(4)(ii)

  csr.*, credit_sector, other_credit_sector: Art. 263-3(7), (8)
  csr.tenors: Art. 261(2) to (4)
  csr.other_buckets: Art. 263-3(6)
  csr.bucket_correlation:
    cite: Art. 263-3(7), Art. 263-4(5)
    note: >-
      For the CTP, Art. 263-4(6) gives 100% to "the same bucket number" where Basel says the same sector.
      The table that it then refers to has 100% for one sector, so the result is Basel's.
  csr.sector_correlation: {cite: "Art. 263-3(8)(ii), annex 2", note: "Annex 2 is lost from the draft's scan. These are Basel's values, which the later notice prints."}
  csr_ns.*: Art. 263-3(4), (5)
  csr_ns.buckets, csr_ns.covered_buckets: Art. 263-3(1)
  csr_ns.weight, csr_ns.delta_weight: Art. 263-3(2)
  csr_ns.delta_correlation: Art. 263-3(3)
  csr_ns.covered_bond_*, csr_ns.high_ratings, crif.covered_rating, crif.check_spread_rating:
    cite: Art. 263-3(2), note
    note: The draft prints this note under the CTP table, in Art. 263-4(2). It belongs here, so CTP bucket 8 stays at 6%.
  csr_ns.high_ratings: {cite: "Art. 263-3(2), note", unchecked: "The notice says category 3の2-1, which is taken to be AA- or better."}

  csr_sc.*: Art. 263-4(4)
  csr_sc.buckets: Art. 263-4(1)
  csr_sc.weight: Art. 263-4(2)
  csr_sc.delta_correlation: Art. 263-4(3)

  csr_snc.*: Art. 263-5(2)
  csr_snc.buckets, csr_snc.quality, csr_snc.senior_bucket: Art. 263-5(1)
  csr_snc.non_senior_multiplier, csr_snc.high_yield_multiplier: {cite: Art. 263-5(2), note: The notice prints the products.}
  csr_snc.delta_correlation: Art. 263-5(3)
  csr_snc.tranche_correlation, csr_snc.tenor_correlation, csr_snc.basis_correlation: Art. 263-5(4)
  csr_snc.other_buckets: Art. 263-5(5)
  csr_snc.bucket_correlation: Art. 263-5(6)

  equity.buckets, equity.index_buckets: Art. 264(1)
  equity.delta_weight: Art. 264(2)
  equity.spot_weight, equity.repo_weight:
    cite: Art. 264(2)
    note: Bucket 13 is lost from the draft's scan. It has Basel's value, which the later notice prints.
  equity.name_correlation, equity.repo_correlation: Art. 264(3)
  equity.delta_correlation: {cite: Art. 264(3), note: The draft asks for "any" of two conditions. Read as "all".}
  equity.other_buckets: Art. 264(4)
  equity.bucket_*, equity.sector_correlation, equity.other_bucket_correlation, equity.index_*correlation: Art. 264(5)

  commodity.*: Art. 264-2(6)
  commodity.tenors: Art. 261(6)(i)
  commodity.buckets: Art. 264-2(1)
  commodity.weight: {cite: Art. 264-2(2), note: "Most of the table is lost from the draft's scan. These are Basel's values, which the later notice prints."}
  commodity.delta_correlation:
    cite: Art. 264-2(3)
    note: Art. 264-2(5) makes two delivery locations two commodities. Here the Qualifier decides, as in Basel.
  commodity.name_correlation, commodity.tenor_correlation, commodity.basis_correlation: Art. 264-2(4)

  fx.*: Art. 261(7)
  fx.weight: Art. 264-3(2)
  fx.delta_weight: Art. 264-3(2), (3)
  fx.sqrt2_relief, fx.is_specified, fx.specified_currencies: Art. 264-3(3)
  fx.bucket_correlation: Art. 264-3(4)
  fx.curvature_*, fx.flag_not_used: Art. 265-3
  fx.divide_curvature:
    cite: Art. 265-3
    note: all needs notice to the FSA. The draft refers to Art. 282-3(2), which is read as Art. 260-3(2).
