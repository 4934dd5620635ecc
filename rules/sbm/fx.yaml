format: 1

rules:
  fx.delta_weight:
    title: {en: FX delta weight, ja: 外国為替リスクのデルタのリスク・ウェイト}
    cite: MAR21.87, MAR21.88
    formula: fx.weight / sqrt(2) if fx.sqrt2_relief and fx.is_specified else fx.weight

  fx.is_specified:
    title: {en: The pair may have the relief, ja: リスク・ウェイトを軽減できる通貨ペア}
    cite: MAR21.88, footnotes 22 and 23
    note: Each specified pair is against USD, so a pair or first-order cross has both currencies on the list.
    formula: bucket in fx.specified_currencies and fx.against in fx.specified_currencies

  fx.against:
    title: {en: Currency that FX risk is measured against, ja: 外国為替リスクの計測の基準となる通貨}
    cite: MAR21.14(1)
    note: >-
      Amounts are given in the reporting currency in either case, which is the same as converting the result
      at the spot rate as MAR21.14(1)(c) says.
    formula: fx.onshore(run.currency if fx.base_currency == 'reporting' else upper(fx.base_currency))

  fx.onshore:
    title: {en: Onshore code of a currency, ja: オンショアの通貨コード}
    cite: MAR21.14(4)
    per: [currency]
    formula: fx.onshore_code if known(fx.onshore_code) else currency

  fx.curvature_is_divided:
    title: {en: The row's curvature is divided by the scalar, ja: カーベチャーの感応度を除する行}
    cite: MAR21.98
    select: fx.divide_curvature
    cases:
      none: false
      flagged: crif.risk_class == 'FX' and code(crif.CrossCurrencyOption, crif.yes_or_no) == 'Y'
      all: crif.risk_class == 'FX'

checks:
  fx.own_currency:
    title: {en: FX risk in the bank's own currency, ja: 報告通貨の外国為替リスク}
    cite: MAR21.14(1), (3)
    guards: crif
    note: A bank that divides all its FX curvature must shock its own currency too (MAR21.98).
    when: >-
      (crif.risk_type == 'FX_DELTA' or (crif.risk_type == 'FX_CURV' and fx.divide_curvature != 'all'))
      and crif.bucket == fx.against
    leave_out: The reporting currency, or the base currency if one is set, is no FX risk factor.
  fx.check_base_currency:
    title: {en: The base currency is a currency, ja: 基準通貨の検証}
    cite: MAR21.14(1)(b)
    guards: fx.against
    when: fx.base_currency != 'reporting' and not known(extract(upper(fx.base_currency), '^([A-Z]{3})$'))
    refuse: fx.base_currency must be a three-letter currency code, or reporting.
  fx.flag_not_used:
    title: {en: Options flagged for a divisor that is off, ja: 除数を用いない場合のフラグ}
    cite: MAR21.98
    guards: curvature.cvr
    when: >-
      fx.divide_curvature == 'none' and crif.risk_type == 'FX_CURV'
      and code(crif.CrossCurrencyOption, crif.yes_or_no) == 'Y'
    notice: CrossCurrencyOption is marked, but nothing is divided without --set fx.divide_curvature=flagged.
