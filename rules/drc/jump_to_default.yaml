# Default risk: each exposure's jump to default, and the total.
format: 1

rules:
  drc.capital:
    title: {en: Default risk, ja: デフォルト・リスク}
    cite: MAR22.2, MAR22.4
    formula: drc.non_sec + drc.sec_non_ctp + drc.sec_ctp

  drc.gross_jtd:
    title: {en: Gross jump to default, ja: グロスのJTDリスク・ポジション}
    cite: MAR22.11, MAR22.27, MAR22.36, MAR22.37
    note: Where no LGD applies (MAR22.12(4)), give the jump to default itself, as Variant 2.
    cases:
      - when: crif.is_market_value and crif.is_long
        then: max(drc.lgd(crif.seniority) * crif.notional + drc.pnl, 0)
        cite: MAR22.11
      - when: crif.is_market_value and not crif.is_long
        then: min(drc.lgd(crif.seniority) * crif.notional + drc.pnl, 0)
        cite: MAR22.11
      - otherwise: crif.signed_value

  drc.pnl:
    title: {en: Gain or loss already taken, ja: 時価評価損益}
    cite: MAR22.11(2)
    symbol: P&L
    formula: crif.signed_value - crif.notional

  drc.maturity:
    title: {en: Maturity in years, ja: 残存期間（年）}
    cite: MAR22.15 to 22.17
    cases:
      - when: not blank(crif.EndDate)
        then: days(run.as_of, date(crif.EndDate)) / drc.days_in_year
      - when: blank(crif.EndDate) and drc.is_short_cash_equity
        then: drc.cash_equity_years
        cite: MAR22.16
      - otherwise: drc.horizon

  drc.is_short_cash_equity:
    title: {en: Cash equity at three months, ja: 残存期間を三月とする株式の現物ポジション}
    cite: MAR22.16
    note: A cash equity is an EQUITY row without an EndDate.
    formula: >-
      drc.cash_equity_maturity == 'three months' and crif.risk_type == 'DRC_NS' and crif.seniority == 'EQUITY'

  drc.scaled_jtd:
    title: {en: Jump to default scaled by maturity, ja: スケール調整後のJTDリスク・ポジション}
    cite: MAR22.15, MAR22.18
    formula: drc.gross_jtd * min(max(drc.maturity, drc.maturity_floor) / drc.horizon, 1)

checks:
  drc.matured:
    title: {en: Exposures past their end date, ja: 満期を過ぎたエクスポージャー}
    cite: MAR22.18
    guards: drc.maturity
    when: crif.measure == 'default' and drc.maturity < 0
    notice: EndDate is before the calculation date. The exposure counts at the shortest maturity.
