# Delta and vega: from weighted sensitivities to a risk class.
format: 1

rules:
  sbm.bucket:
    title: {en: Risk position of a bucket, ja: バケットのマーケット・リスク相当額}
    cite: MAR21.4(4)
    symbol: K_b
    per: [risk_class, measure, bucket, scenario]
    cases:
      - when: sbm.is_other_bucket
        then: sum(abs(sbm.weighted))
        cite: MAR21.56(1), MAR21.69(1), MAR21.79(1)
      - otherwise: sqrt(max(0, pair_sum(sbm.weighted, sbm.stressed(sbm.correlation))))

  sbm.bucket_sum:
    title: {en: Sum of a bucket's weighted sensitivities, ja: バケットのリスク加重後の感応度の合計額}
    cite: MAR21.4(5)(a)
    symbol: S_b
    per: [risk_class, measure, bucket]
    formula: sum(sbm.weighted)

  sbm.alternative_sum:
    title: {en: Alternative sum of a bucket, ja: 代替的なバケットの合計額}
    cite: MAR21.4(5)(b)
    symbol: S_b
    formula: max(min(sbm.bucket_sum, sbm.bucket), -sbm.bucket)

  sbm.cross_correlation:
    title: {en: Correlation between buckets in a scenario, ja: シナリオ適用後のバケット間の相関係数}
    cite: MAR21.4(5), MAR21.6
    note: A bucket is not paired with itself, since K_b stands for that.
    formula: 0 if same(bucket) else sbm.stressed(sbm.bucket_correlation)

  sbm.squares:
    title: {en: Sum of the buckets' squares, ja: バケットの二乗和}
    cite: MAR21.4(5)
    per: [risk_class, measure, scenario]
    formula: sum(sbm.bucket ** 2, where=not sbm.is_outside_root)

  sbm.under_root:
    title: {en: Sum under the root, ja: 平方根の中の合計額}
    cite: MAR21.4(5)
    per: [risk_class, measure, scenario]
    formula: sbm.squares + pair_sum(sbm.bucket_sum, sbm.cross_correlation, where=not sbm.is_outside_root)

  sbm.alternative_under_root:
    title: {en: "Sum under the root, with the alternative sums", ja: 代替的な合計額による平方根の中の合計額}
    cite: MAR21.4(5)(b)
    per: [risk_class, measure, scenario]
    formula: sbm.squares + pair_sum(sbm.alternative_sum, sbm.cross_correlation, where=not sbm.is_outside_root)

  sbm.diversified:
    title: {en: Buckets aggregated with correlation, ja: 相関係数により合算したバケット}
    cite: MAR21.4(5)
    note: >-
      The text has no floor after the alternative sums. The sum can still be negative, because the credit
      correlations are not positive semi-definite. It is then taken as 0, with a notice.
    cases:
      - when: sbm.under_root < 0
        then: sqrt(max(0, sbm.alternative_under_root))
        cite: MAR21.4(5)(b)
      - otherwise: sqrt(sbm.under_root)

  sbm.delta_or_vega:
    title: {en: Delta or vega capital of a risk class, ja: リスク・クラスのデルタ・リスク又はベガ・リスク相当額}
    cite: MAR21.4(5), MAR21.71
    per: [risk_class, measure, scenario]
    formula: sbm.diversified + sum(sbm.bucket, where=sbm.is_outside_root)

checks:
  sbm.still_negative:
    title: {en: A negative sum after the alternative sums, ja: 代替的な合計額によっても負となる場合}
    cite: MAR21.4(5)(b)
    guards: sbm.alternative_under_root
    when: sbm.under_root < 0 and sbm.alternative_under_root < 0
    notice: The sum under the root is negative even with the alternative S_b. It is taken as 0.
