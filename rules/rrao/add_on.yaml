# The residual risk add-on.
format: 1

rules:
  rrao.notional:
    title: {en: Gross notional bearing residual risk, ja: 残余リスクを有する商品のグロスの想定元本}
    cite: MAR23.8(2)
    where: crif.measure == 'residual'
    per: {risk_type: crif.risk_type}
    formula: sum(abs(crif.value))

  rrao.weight:
    title: {en: Residual risk weight, ja: 残余リスクのリスク・ウェイト}
    cite: MAR23.8(2)
    select: risk_type
    cases:
      RRAO_1_PERCENT: rrao.exotic_weight
      RRAO_01_PERCENT: rrao.other_weight

  rrao.capital:
    title: {en: Residual risk add-on, ja: 残余リスク・アドオン}
    cite: MAR23.8(2)
    formula: sum(rrao.weight * rrao.notional)

  rrao.is_listed_or_cleared:
    title: {en: Listed or eligible for central clearing, ja: 上場商品又は清算集中の対象となる商品}
    cite: MAR23.7
    formula: code(crif.Listed, crif.yes_or_no) == 'Y' or code(crif.Cleared, crif.yes_or_no) == 'Y'

checks:
  rrao.back_to_back:
    title: {en: Back-to-back transactions, ja: 第三者取引と同一条件の取引}
    cite: MAR23.7
    guards: rrao.notional
    when: crif.measure == 'residual' and code(crif.BackToBack, crif.yes_or_no) == 'Y'
    leave_out: A transaction that exactly matches a third-party one bears no residual risk add-on.
  rrao.listed_or_cleared:
    title: {en: Listed and cleared instruments, ja: 上場商品及び清算集中されている商品}
    cite: MAR23.7
    guards: rrao.notional
    when: crif.risk_type == 'RRAO_01_PERCENT' and rrao.is_listed_or_cleared and not rrao.back_to_back
    leave_out: A listed or clearable instrument bears no add-on, unless its underlying is exotic.
