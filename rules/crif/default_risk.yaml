# From a default-risk row's labels to its obligor, seniority, side and weight.
format: 1

lists:
  crif.seniorities:
    title: {en: Spellings of seniority, ja: 弁済順位の表記}
    cite: MAR22.12
    codes:
      COVERED: {also: [COVERED BOND]}
      SENIOR:
      NON-SENIOR: {also: [NONSENIOR]}
      EQUITY:
  crif.sides:
    title: {en: Spellings of long and short, ja: ロング・ショートの表記}
    cite: MAR22.10
    codes:
      L: {also: [LONG]}
      S: {also: [SHORT]}

rules:
  crif.obligor:
    title: {en: "Obligor, or the guarantor in its place", ja: 債務者（保証がある場合は保証人）}
    cite: MAR22.19(2)
    note: Name a guarantor only if CRE22.71 and 22.73 are met. Give a partly guaranteed bond as two rows.
    formula: filled(crif.Qualifier) if blank(crif.Guarantor) else crif.Guarantor
  crif.obligor_bucket:
    title: {en: Bucket of the obligor, ja: 債務者のバケット}
    cite: MAR22.22
    formula: code(crif.Bucket, drc.buckets) if blank(crif.Guarantor) else code(crif.GuarantorBucket, drc.buckets)
  crif.obligor_rating:
    title: {en: Rating of the obligor, ja: 債務者の格付}
    cite: MAR22.24
    formula: crif.rating if blank(crif.Guarantor) else code(crif.GuarantorCreditQuality, crif.ratings)

  crif.seniority:
    title: {en: Seniority of an exposure, ja: エクスポージャーの弁済順位}
    cite: MAR22.12
    formula: >-
      'COVERED' if code(crif.CoveredBondInd, crif.yes_or_no) == 'Y' else code(crif.Label2, crif.seniorities)

  crif.is_long:
    title: {en: A default would cause a loss, ja: デフォルト時に損失が生じるポジション}
    cite: MAR22.10
    formula: code(crif.LongShortInd, crif.sides) == 'L'
  crif.is_market_value:
    title: {en: The amount is a market value beside a notional, ja: 金額が市場価額である行}
    cite: MAR22.11
    formula: crif.risk_type == 'DRC_NS' and crif.variant == 'Variant 1'
  crif.signed_value:
    title: {en: "Amount, negative for a short", ja: 金額（ショートは負）}
    cite: MAR22.13
    formula: (abs(crif.value) if crif.is_long else -abs(crif.value)) if crif.unsigned_amounts else crif.value
  crif.notional:
    title: {en: "Notional, negative for a short", ja: 想定元本（ショートは負）}
    cite: MAR22.13
    formula: >-
      ((abs(crif.Label3) if crif.is_long else -abs(crif.Label3)) if crif.unsigned_amounts else crif.Label3)
      * crif.rate

  crif.tranche_weight:
    title: {en: Default risk weight of a tranche, ja: トランシェのデフォルトのリスク・ウェイト}
    cite: MAR22.34(1), MAR22.42
    formula: number(crif.CreditQuality) / (sa.rwa_multiplier if crif.banking_book_weights else 1)
    allowed: a risk weight, such as 0.8 or 80%
  crif.has_tranche_weight:
    title: {en: CreditQuality is a risk weight, ja: CreditQualityがリスク・ウェイトである行}
    cite: MAR22.34, MAR22.43
    formula: crif.risk_type == 'DRC_SNC' or (crif.risk_type == 'DRC_SC' and crif.variant == 'Variant 1')

checks:
  crif.check_side:
    title: {en: The sign agrees with LongShortInd, ja: 符号とLongShortIndの整合}
    cite: MAR22.13
    guards: crif
    when: >-
      not crif.unsigned_amounts and crif.measure == 'default' and not blank(crif.LongShortInd)
      and (crif.Label3 if crif.is_market_value else crif.Amount) * (1 if crif.is_long else -1) < 0
    refuse: >-
      LongShortInd contradicts the sign of the jump to default, or of the notional: a short is negative.
      If the amounts are unsigned, say so with --set crif.unsigned_amounts=true.
    columns: [LongShortInd, Amount]
  crif.check_weight_cap:
    title: {en: No securitisation weight is above 100%, ja: 証券化商品のリスク・ウェイトの上限}
    cite: MAR22.34(1)
    guards: crif
    when: crif.has_tranche_weight and crif.tranche_weight > 100%
    refuse: >-
      A securitisation weight is above 100%. If the file holds banking-book weights (up to 1,250%),
      --set crif.banking_book_weights=true divides them by 12.5.
    columns: [CreditQuality]
  crif.check_weight_sign:
    title: {en: No securitisation weight is negative, ja: 証券化商品のリスク・ウェイトの符号}
    cite: MAR22.34(1)
    guards: crif
    when: crif.has_tranche_weight and crif.tranche_weight < 0
    refuse: A securitisation weight is negative.
    columns: [CreditQuality]
  crif.check_covered:
    title: {en: A covered bond is not an equity, ja: カバード・ボンドの弁済順位}
    cite: MAR22.12
    guards: crif
    when: crif.risk_type == 'DRC_NS' and crif.seniority == 'COVERED' and upper(crif.Label2) == 'EQUITY'
    refuse: CoveredBondInd marks a covered bond, but Label2 says equity.
    columns: [CoveredBondInd, Label2]
  crif.check_guarantor:
    title: {en: A guarantor is named only where one can count, ja: 保証人の対象}
    cite: MAR22.19(2)
    guards: crif
    when: crif.risk_type in ['DRC_SNC', 'DRC_SC'] and not blank(crif.Guarantor)
    notice: A guarantor counts only for non-securitisations. Here it must be reflected in the risk weight.
