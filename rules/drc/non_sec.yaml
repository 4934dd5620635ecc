# Default risk of non-securitisations.
format: 1

rules:
  non_sec.jtd:
    title: {en: Jump to default of an obligor at one seniority, ja: 債務者・弁済順位ごとのJTDリスク・ポジション}
    cite: MAR22.19(3), MAR22.20
    where: crif.risk_type == 'DRC_NS'
    per:
      bucket: crif.obligor_bucket
      name: crif.obligor
      rating: crif.obligor_rating
      seniority: crif.seniority
    formula: sum(drc.scaled_jtd)

  non_sec.balance:
    title: {en: Balance after offsetting from the most senior down, ja: 弁済順位の高い順に相殺した後の残高}
    cite: MAR22.19(1)
    note: A long is carried down to meet shorts of the same or lower seniority. A short is never carried.
    per: [bucket, name, rating, seniority]
    formula: max(previous(non_sec.balance, seniority), 0) + non_sec.jtd

  non_sec.net_long:
    title: {en: Net long jump to default, ja: ネットのロング・ポジション}
    cite: MAR22.21
    formula: max(non_sec.balance(seniority='EQUITY'), 0)

  non_sec.net_short:
    title: {en: Net short jump to default, ja: ネットのショート・ポジション}
    cite: MAR22.21
    per: [bucket, name, rating]
    formula: sum(min(non_sec.balance, 0))

  non_sec.weight:
    title: {en: Default risk weight of an obligor, ja: 債務者のデフォルトのリスク・ウェイト}
    cite: MAR22.24
    symbol: RW_i
    cases:
      - when: rating == 'ZERO_RW' or (drc.zero_weight == 'sovereigns' and bucket == 'Sovereign')
        then: 0%
        cite: MAR22.7
      - otherwise: drc.weight

  non_sec.hedge_benefit_ratio:
    title: {en: Hedge benefit ratio, ja: ヘッジ効果の係数}
    cite: MAR22.23
    symbol: HBR
    note: With no position at all, the ratio is 0.
    formula: non_sec.longs / (non_sec.longs + non_sec.shorts) if non_sec.longs > 0 else 0
  non_sec.longs:
    title: {en: Net longs of a bucket, ja: バケットのロング・ポジションの合計額}
    cite: MAR22.23(1)
    per: [bucket]
    formula: sum(non_sec.net_long)
  non_sec.shorts:
    title: {en: Net shorts of a bucket, ja: バケットのショート・ポジションの合計額}
    cite: MAR22.23(2)
    per: [bucket]
    formula: sum(abs(non_sec.net_short))

  non_sec.bucket:
    title: {en: Default risk of a bucket, ja: バケットのデフォルト・リスク相当額}
    cite: MAR22.25
    symbol: DRC_b
    per: [bucket]
    formula: >-
      max(sum(non_sec.weight * non_sec.net_long)
      - non_sec.hedge_benefit_ratio * sum(non_sec.weight * abs(non_sec.net_short)), 0)

  drc.non_sec:
    title: {en: Non-securitisations, ja: 非証券化商品}
    cite: MAR22.26
    formula: sum(non_sec.bucket)

checks:
  non_sec.check_zero_weight:
    title: {en: The zero weight is allowed, ja: リスク・ウェイトを零とすることの可否}
    cite: MAR22.7
    guards: non_sec.weight
    when: drc.zero_weight == 'none' and crif.risk_type == 'DRC_NS' and crif.obligor_rating == 'ZERO_RW'
    refuse: drc.zero_weight is none, so ZERO_RW is not allowed. Give the obligor's rating.
    columns: [CreditQuality]
  non_sec.two_ratings:
    title: {en: One obligor with two ratings or buckets, ja: 複数の格付又はバケットがある債務者}
    cite: MAR22.19
    guards: non_sec.jtd
    where: crif.risk_type == 'DRC_NS'
    per: {name: crif.obligor}
    when: count_distinct(join(crif.obligor_bucket, ' ', crif.obligor_rating)) > 1
    notice: One obligor has more than one rating or bucket. Its positions are kept apart, and do not offset.
