# Default risk of securitisations outside the correlation trading portfolio.
format: 1

rules:
  sec.jtd:
    title: {en: Net jump to default of a tranche, ja: トランシェごとのネットのJTDリスク・ポジション}
    cite: MAR22.29, MAR22.30
    where: crif.risk_type == 'DRC_SNC'
    per: &tranche
      bucket: code(crif.Bucket, sec.buckets)
      name: filled(crif.Qualifier)
      weight: crif.tranche_weight
    formula: sum(drc.scaled_jtd)

  sec.excess:
    title: {en: Charge of a long position above its fair value, ja: ロング・ポジションの公正価値を超える額}
    cite: MAR22.34(3)
    formula: >-
      max(crif.tranche_weight * drc.scaled_jtd - abs(crif.FairValue) * crif.rate, 0)
      if not blank(crif.FairValue) else 0

  sec.cap:
    title: {en: "Charge of a tranche's longs, each capped at fair value", ja: 公正価値を上限としたロング・ポジションの合計額}
    cite: MAR22.34(3)
    note: >-
      The cap is applied to the default charge of each long row that has a FairValue. Offsetting may lower
      the tranche's charge further, but never raises it.
    where: crif.risk_type == 'DRC_SNC'
    per: *tranche
    formula: sum(crif.tranche_weight * max(drc.scaled_jtd, 0) - sec.excess)

  sec.weighted_long:
    title: {en: Weighted net long of a tranche, ja: トランシェのリスク加重後のロング・ポジション}
    cite: MAR22.34
    formula: min(weight * max(sec.jtd, 0), sec.cap) if sec.fair_value_cap else weight * max(sec.jtd, 0)

  sec.hedge_benefit_ratio:
    title: {en: Hedge benefit ratio, ja: ヘッジ効果の係数}
    cite: MAR22.33(1)
    symbol: HBR
    per: [bucket]
    formula: sum(max(sec.jtd, 0)) / sec.gross if sec.gross > 0 else 0
  sec.gross:
    title: {en: Net longs and net shorts of a bucket, ja: バケットのロング及びショート・ポジションの合計額}
    cite: MAR22.23(3)
    per: [bucket]
    formula: sum(abs(sec.jtd))

  sec.bucket:
    title: {en: Default risk of a bucket, ja: バケットのデフォルト・リスク相当額}
    cite: MAR22.33(2)
    symbol: DRC_b
    per: [bucket]
    formula: max(sum(sec.weighted_long) - sec.hedge_benefit_ratio * sum(weight * max(-sec.jtd, 0)), 0)

  drc.sec_non_ctp:
    title: {en: Securitisations, ja: 証券化商品（非CTP）}
    cite: MAR22.35
    formula: sum(sec.bucket)

checks:
  sec.two_weights:
    title: {en: One tranche with two weights or buckets, ja: 複数のリスク・ウェイト又はバケットがあるトランシェ}
    cite: MAR22.32(1)
    guards: sec.jtd
    per: [name]
    when: count(sec.jtd) > 1
    notice: One tranche has more than one weight or bucket. Its positions are kept apart, and do not offset.
