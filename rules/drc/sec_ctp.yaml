# Default risk of the correlation trading portfolio.
format: 1

rules:
  ctp.weight:
    title: {en: Default risk weight of a position, ja: ポジションのデフォルトのリスク・ウェイト}
    cite: MAR22.42, MAR22.43
    symbol: RW_i
    formula: >-
      crif.tranche_weight if crif.has_tranche_weight
      else 0% if crif.rating == 'ZERO_RW' and drc.zero_weight != 'none'
      else drc.weight(crif.rating)

  ctp.jtd:
    title: {en: "Net jump to default of an index, series and tranche", ja: インデックス・シリーズ・トランシェごとのネットのJTD}
    cite: MAR22.39
    where: crif.risk_type == 'DRC_SC'
    per:
      bucket: filled(crif.Bucket)
      series: crif.Qualifier
      name: crif.Label1
      weight: ctp.weight
    formula: sum(drc.scaled_jtd)

  ctp.hedge_benefit_ratio:
    title: {en: Hedge benefit ratio of the whole portfolio, ja: CTP全体のヘッジ効果の係数}
    cite: MAR22.44(1)
    symbol: HBR_ctp
    formula: sum(max(ctp.jtd, 0)) / sum(abs(ctp.jtd)) if sum(abs(ctp.jtd)) > 0 else 0

  ctp.bucket:
    title: {en: "Default risk of an index, which may be negative", ja: インデックスごとのデフォルト・リスク相当額}
    cite: MAR22.44
    symbol: DRC_b
    per: [bucket]
    formula: sum(weight * max(ctp.jtd, 0)) - ctp.hedge_benefit_ratio * sum(weight * max(-ctp.jtd, 0))

  drc.sec_ctp:
    title: {en: Correlation trading portfolio, ja: 証券化商品（CTP）}
    cite: MAR22.45
    formula: max(sum(max(ctp.bucket, 0) + ctp.cross_index_offset * min(ctp.bucket, 0)), 0)

checks:
  ctp.two_weights:
    title: {en: One position with two weights, ja: 複数のリスク・ウェイトがあるポジション}
    cite: MAR22.39(1)
    guards: ctp.jtd
    per: [bucket, series, name]
    when: count(ctp.jtd) > 1
    notice: One index, series and tranche has more than one weight. Its positions are kept apart.
