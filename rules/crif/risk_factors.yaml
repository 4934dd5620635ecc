# From a row's labels to its bucket and risk factor.
format: 1

lists:
  crif.spread_curves:
    title: {en: Credit spread curves, ja: 信用スプレッド・カーブ}
    cite: MAR21.9(1)(a)
    codes: [BOND, CDS]
  crif.equity_curves:
    title: {en: Equity risk factors, ja: 株式のリスク・ファクター}
    cite: MAR21.12(1)
    codes: [SPOT, REPO]
  crif.basis_currencies:
    title: {en: Currencies that a basis can be over, ja: ベーシスの基軸通貨}
    cite: MAR21.8(3)(a)
    codes: [USD, EUR]

rules:
  crif.bucket:
    title: {en: Bucket of a sensitivity, ja: 感応度のバケット}
    cite: MAR21.1(3)
    select: crif.risk_class
    cases:
      GIRR: crif.currency
      CSR_NS: code(crif.Bucket, csr_ns.buckets)
      CSR_SNC: code(crif.Bucket, csr_snc.buckets)
      CSR_SC: code(crif.Bucket, csr_sc.buckets)
      EQ: code(crif.Bucket, equity.buckets)
      COMM: code(crif.Bucket, commodity.buckets)
      FX: crif.pair if crif.measure == 'vega' else fx.onshore(crif.currency)

  crif.name:
    title: {en: "Issuer, tranche or commodity of a sensitivity", ja: 感応度の銘柄}
    cite: MAR21.9 to 21.13
    formula: "'' if crif.risk_class in ['GIRR', 'FX'] else filled(crif.Qualifier)"

  crif.tenor:
    title: {en: Tenor of a sensitivity, ja: 感応度のテナー}
    cite: MAR21.8 to 21.14
    formula: code(crif.Label1, vega.maturities) if crif.measure == 'vega' else crif.delta_tenor
  crif.delta_tenor:
    title: {en: Tenor of a delta, ja: デルタのテナー}
    cite: MAR21.8 to 21.14
    select: crif.risk_class
    cases:
      GIRR: code(crif.Label1, girr.tenors)
      CSR_NS, CSR_SNC, CSR_SC: code(crif.Label1, csr.tenors)
      COMM: code(crif.Label1, commodity.tenors)
      EQ, FX: "''"

  crif.underlying:
    title: {en: Maturity of an interest-rate option's underlying, ja: 金利オプションの原資産の残存満期}
    cite: MAR21.8(4)(b)
    formula: code(crif.Label2, girr.underlyings) if crif.risk_type == 'GIRR_VEGA' else ''

  crif.curve:
    title: {en: Curve of a delta, ja: デルタのカーブ}
    cite: MAR21.8 to 21.13
    select: crif.risk_type
    cases:
      GIRR_DELTA: crif.basis_over if girr.sum_onshore_offshore_basis and crif.tenor == 'XCCY' else crif.Label2
      CSR_NS_DELTA, CSR_SNC_DELTA, CSR_SC_DELTA: code(crif.Label2, crif.spread_curves)
      EQ_DELTA: code(crif.Label2, crif.equity_curves)
      COMM_DELTA: crif.Label2
      otherwise: "''"
  crif.basis_over:
    title: {en: Currency that a basis is over, ja: ベーシスの基軸通貨}
    cite: MAR21.45
    note: >-
      Onshore and offshore curves may be summed, but a basis over USD stays apart from one over EUR.
      Without BasisOver, the curve's name decides. Curves that name neither are taken to be one basis.
    formula: >-
      code(crif.BasisOver, crif.basis_currencies) if not blank(crif.BasisOver)
      else 'USD' if contains(upper(crif.Label2), 'USD') and crif.currency != 'USD'
      else 'EUR' if contains(upper(crif.Label2), 'EUR') and crif.currency != 'EUR'
      else ''

  crif.covered_rating:
    title: {en: Rating of a covered bond, ja: カバード・ボンドの格付}
    cite: MAR21.53, footnote 17
    formula: >-
      crif.rating
      if crif.risk_type == 'CSR_NS_DELTA' and crif.bucket in csr_ns.covered_buckets and not blank(crif.CreditQuality)
      else ''

  crif.direction:
    title: {en: Direction of a curvature shock, ja: カーベチャーのショックの方向}
    cite: MAR21.5(1)
    formula: "'up' if number(crif.Label1) > 0 else 'down'"
    allowed: a positive number for the upward shock, a negative one for the downward

  crif.currency:
    title: {en: Currency of a sensitivity, ja: 感応度の通貨}
    cite: MAR21.41, MAR21.86
    formula: extract(upper(crif.Qualifier), '^([A-Z]{3})$')
    allowed: a three-letter currency code, such as USD
  crif.pair:
    title: {en: "Currency pair, in alphabetical order", ja: 通貨ペア（アルファベット順）}
    cite: MAR21.14(2)
    formula: >-
      join(crif.pair_left, crif.pair_right) if crif.pair_left < crif.pair_right
      else join(crif.pair_right, crif.pair_left)
  crif.pair_left:
    title: {en: First currency of a pair, ja: 通貨ペアの第一通貨}
    cite: MAR21.14(2)
    formula: fx.onshore(extract(upper(crif.Qualifier), '^([A-Z]{3}) ?[-/_]? ?[A-Z]{3}$'))
    allowed: a currency pair, such as USDJPY or USD/JPY
  crif.pair_right:
    title: {en: Second currency of a pair, ja: 通貨ペアの第二通貨}
    cite: MAR21.14(2)
    formula: fx.onshore(extract(upper(crif.Qualifier), '^[A-Z]{3} ?[-/_]? ?([A-Z]{3})$'))
    allowed: a currency pair, such as USDJPY or USD/JPY

checks:
  crif.check_shock:
    title: {en: A curvature shock has a direction, ja: カーベチャーのショックの方向の検証}
    cite: MAR21.5(1)
    guards: crif
    when: crif.measure == 'curvature' and known(number(crif.Label1)) and number(crif.Label1) == 0
    refuse: A curvature shock of 0 is neither up (positive) nor down (negative).
    columns: [Label1]
  crif.check_pair:
    title: {en: A pair has two currencies, ja: 通貨ペアの検証}
    cite: MAR21.14(2)
    guards: crif
    when: crif.risk_type == 'FX_VEGA' and crif.pair_left == crif.pair_right
    refuse: A pair needs two different currencies, and onshore and offshore count as one.
    columns: [Qualifier]
  crif.check_spread_rating:
    title: {en: Every rating of a credit spread is known, ja: 信用スプレッドの格付の検証}
    cite: MAR21.53, footnote 17
    guards: crif
    needs: >-
      crif.rating
      if crif.risk_type in ['CSR_NS_DELTA', 'CSR_SNC_DELTA', 'CSR_SC_DELTA'] and not blank(crif.CreditQuality)
      else ''
  crif.offshore_rates:
    title: {en: Interest rates under an offshore currency code, ja: オフショア通貨コードの金利}
    cite: MAR21.8(1)(c)
    guards: crif
    when: crif.risk_class == 'GIRR' and fx.onshore(crif.currency) != crif.currency
    notice: >-
      An offshore currency code is a bucket of its own in interest-rate risk. To make it a second curve of
      the onshore currency, give that currency in Qualifier and name the curve in Label2.
