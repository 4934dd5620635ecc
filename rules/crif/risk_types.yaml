# What kind of row this is: its risk type and variant.
format: 1

lists:
  crif.risk_types:
    title: {en: Risk types, ja: リスク・タイプ}
    cite: docs/input.md
    codes:
      GIRR_DELTA, GIRR_VEGA:
      GIRR_CURV: {also: [GIRR_CURVATURE]}
      CSR_NS_DELTA, CSR_NS_VEGA:
      CSR_NS_CURV: {also: [CSR_NS_CURVATURE]}
      CSR_SNC_DELTA, CSR_SNC_VEGA:
      CSR_SNC_CURV: {also: [CSR_SNC_CURVATURE]}
      CSR_SC_DELTA, CSR_SC_VEGA:
      CSR_SC_CURV: {also: [CSR_SC_CURVATURE]}
      EQ_DELTA, EQ_VEGA:
      EQ_CURV: {also: [EQ_CURVATURE]}
      COMM_DELTA, COMM_VEGA:
      COMM_CURV: {also: [COMM_CURVATURE]}
      FX_DELTA, FX_VEGA:
      FX_CURV: {also: [FX_CURVATURE]}
      DRC_NS, DRC_SNC, DRC_SC:
      RRAO_1_PERCENT, RRAO_01_PERCENT:

  crif.vega_variants:
    title: {en: Variants of vega, ja: ベガのバリアント}
    cite: docs/input.md
    codes:
      Variant 1: {en: Vega times implied volatility, also: [""]}
      Variant 2: {en: "Vega, with the implied volatility in Label3"}
  crif.curvature_variants:
    title: {en: Variants of curvature, ja: カーベチャーのバリアント}
    cite: docs/input.md
    codes:
      Variant 1a: {en: "CVR, a loss positive, delta removed", also: [""]}
  crif.non_sec_variants:
    title: {en: Variants of non-securitisation default risk, ja: 非証券化商品のデフォルト・リスクのバリアント}
    cite: docs/input.md
    codes:
      Variant 1: {en: "Market value, with the notional in Label3"}
      Variant 2: {en: Gross jump to default, also: [""]}
  crif.sec_variants:
    title: {en: Variants of securitisation default risk, ja: 証券化商品（非CTP）のデフォルト・リスクのバリアント}
    cite: docs/input.md
    codes:
      Variant 2: {en: Gross jump to default, also: [""]}
  crif.ctp_variants:
    title: {en: Variants of correlation trading default risk, ja: 証券化商品（CTP）のデフォルト・リスクのバリアント}
    cite: docs/input.md
    codes:
      Variant 1: {en: CreditQuality is a risk weight}
      Variant 2: {en: CreditQuality is a rating}
  crif.cva_labels:
    title: {en: Labels that mark a CVA file, ja: CVAのファイルを示すラベル}
    cite: docs/input.md
    codes: [CVA, HDG]

parameters:
  crif.class_of:
    title: {en: Risk class of each risk type, ja: リスク・タイプごとのリスク・クラス}
    cite: MAR21.1(1)
    type: text
    per: [risk_type]
    values:
      GIRR_DELTA, GIRR_VEGA, GIRR_CURV: GIRR
      CSR_NS_DELTA, CSR_NS_VEGA, CSR_NS_CURV: CSR_NS
      CSR_SNC_DELTA, CSR_SNC_VEGA, CSR_SNC_CURV: CSR_SNC
      CSR_SC_DELTA, CSR_SC_VEGA, CSR_SC_CURV: CSR_SC
      EQ_DELTA, EQ_VEGA, EQ_CURV: EQ
      COMM_DELTA, COMM_VEGA, COMM_CURV: COMM
      FX_DELTA, FX_VEGA, FX_CURV: FX
      DRC_NS, DRC_SNC, DRC_SC, RRAO_1_PERCENT, RRAO_01_PERCENT: none
  crif.measure_of:
    title: {en: Measure of each risk type, ja: リスク・タイプごとのリスクの区分}
    cite: MAR20.4
    choices: [delta, vega, curvature, default, residual]
    per: [risk_type]
    values:
      GIRR_DELTA, CSR_NS_DELTA, CSR_SNC_DELTA, CSR_SC_DELTA, EQ_DELTA, COMM_DELTA, FX_DELTA: delta
      GIRR_VEGA, CSR_NS_VEGA, CSR_SNC_VEGA, CSR_SC_VEGA, EQ_VEGA, COMM_VEGA, FX_VEGA: vega
      GIRR_CURV, CSR_NS_CURV, CSR_SNC_CURV, CSR_SC_CURV, EQ_CURV, COMM_CURV, FX_CURV: curvature
      DRC_NS, DRC_SNC, DRC_SC: default
      RRAO_1_PERCENT, RRAO_01_PERCENT: residual

rules:
  crif.risk_type:
    title: {en: Risk type of a row, ja: 行のリスク・タイプ}
    cite: docs/input.md
    formula: code(crif.RiskType, crif.risk_types)
  crif.risk_class:
    title: {en: Risk class of a row, ja: 行のリスク・クラス}
    cite: MAR21.1(1)
    formula: crif.class_of(crif.risk_type)
  crif.measure:
    title: {en: Measure of a row, ja: 行のリスクの区分}
    cite: MAR20.4
    formula: crif.measure_of(crif.risk_type)

  crif.variant:
    title: {en: Variant of a row, ja: 行のバリアント}
    cite: docs/input.md
    select: crif.measure
    cases:
      delta, residual: crif.Variant
      vega: code(crif.Variant, crif.vega_variants)
      curvature: code(crif.Variant, crif.curvature_variants)
      default: crif.default_variant
  crif.default_variant:
    title: {en: Variant of a default-risk row, ja: デフォルト・リスクの行のバリアント}
    cite: docs/input.md
    note: A correlation trading row without a variant is read by what its CreditQuality holds.
    select: crif.risk_type
    cases:
      DRC_NS: code(crif.Variant, crif.non_sec_variants)
      DRC_SNC: code(crif.Variant, crif.sec_variants)
      otherwise: >-
        code(crif.Variant, crif.ctp_variants) if not blank(crif.Variant)
        else 'Variant 1' if known(number(crif.CreditQuality))
        else 'Variant 2'

  crif.variant_count:
    title: {en: Number of variants of one sensitivity, ja: 同一の感応度のバリアントの数}
    cite: docs/input.md
    where: crif.has_variants and not blank(crif.SensitivityID)
    per: {risk_type: crif.risk_type, sensitivity_id: crif.SensitivityID}
    formula: count_distinct(crif.variant)
  crif.has_variants:
    title: {en: The risk type has two variants, ja: バリアントが二つあるリスク・タイプ}
    cite: docs/input.md
    formula: crif.measure == 'vega' or crif.risk_type in ['DRC_NS', 'DRC_SC']
  crif.is_doubled:
    title: {en: The row's sensitivity is given in two variants, ja: 二つのバリアントで重複する感応度}
    cite: docs/input.md
    formula: >-
      crif.has_variants and not blank(crif.SensitivityID)
      and crif.variant_count(crif.risk_type, crif.SensitivityID) > 1

checks:
  crif.check_variant:
    title: {en: Every variant is known, ja: バリアントの検証}
    cite: docs/input.md
    guards: crif
    needs: crif.variant
  crif.check_no_variant:
    title: {en: Delta and residual risk have no variant, ja: デルタ及び残余リスクのバリアント}
    cite: docs/input.md
    guards: crif
    when: crif.measure in ['delta', 'residual'] and not blank(crif.Variant)
    refuse: Variant must be blank for delta and for residual risk.
    columns: [Variant]
  crif.check_not_cva:
    title: {en: The file is not for CVA, ja: CVAのファイルでないこと}
    cite: docs/input.md
    guards: crif
    when: known(code(crif.Label2, crif.cva_labels))
    refuse: This is a CVA file, and CVA risk is not part of market-risk capital.
  crif.check_doubled:
    title: {en: No sensitivity is counted twice, ja: 感応度の二重計上}
    cite: docs/input.md
    guards: crif
    when: crif.variant_to_keep == 'none' and crif.is_doubled
    refuse: >-
      One Sensitivity ID is given in two variants, which would count it twice.
      Pick one with --set 'crif.variant_to_keep=Variant 1' or 'Variant 2'.
    columns: [SensitivityID, Variant]
  crif.other_variant:
    title: {en: The variant not picked, ja: 選択されなかったバリアント}
    cite: docs/input.md
    guards: crif
    when: crif.variant_to_keep != 'none' and crif.is_doubled and crif.variant != crif.variant_to_keep
    leave_out: The same Sensitivity ID is given in the variant that crif.variant_to_keep picks.
