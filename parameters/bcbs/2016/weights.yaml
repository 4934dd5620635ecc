# The values that differ from 2019.
format: 1

parameters:
  girr.tenor_weight:
    cite: 2016, interest rate risk (commentary, reference 2(a))
    values: {0.25: 2.4%, 0.5: 2.4%, 1: 2.25%, 2: 1.88%, 3: 1.73%, 5: 1.5%, 10: 1.5%, 15: 1.5%, 20: 1.5%, 30: 1.5%}
  girr.inflation_weight:
    cite: 2016, interest rate risk
    unchecked: &seen Not in the commentary. Seen in open implementations.
    value: 2.25%
  girr.basis_weight:
    cite: 2016, interest rate risk
    unchecked: *seen
    value: 2.25%
  csr_ns.weight:
    cite: 2016, credit spread risk (commentary, reference 2(b))
    values: {8: 4%, 9: 3%, 17 to 18: null}
  fx.weight:
    cite: 2016, FX risk (commentary, reference 2(d))
    value: 30%
  sbm.other_buckets_outside_root:
    title: {en: Add the "other" buckets outside the root, ja: その他セクターのバケットを平方根の外で合算する}
    cite: 2016, aggregation across buckets
    basis: MAR21.71
    option: true
    value: false
    query: Whether the "other" buckets of credit and equity stand outside the root could not be checked.

lists:
  fx.specified_pairs:
    title: {en: Specified currency pairs, ja: リスク・ウェイトを軽減できる通貨ペア}
    cite: 2016, FX risk
    basis: MAR21.88, footnote 22
    unchecked: *seen
    codes: [
      USDEUR, USDJPY, USDGBP, USDAUD, USDCAD, USDCHF, USDMXN, USDCNY, USDNZD, USDRUB, USDHKD, USDSGD,
      USDTRY, USDKRW, USDSEK, USDZAR, USDINR, USDNOK, USDBRL, EURJPY, EURGBP, EURCHF, JPYAUD]
