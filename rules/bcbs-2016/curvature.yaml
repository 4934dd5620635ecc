# In 2016 the worse direction is taken for each risk factor, not for each bucket.
format: 1

remove: [curvature.side, curvature.side_sum, curvature.selected]

rules:
  curvature.worst:
    title: {en: Worse of a risk factor's two losses, ja: リスク・ファクターごとの大きい方の損失}
    cite: &curvature 2016, curvature (commentary, IV.3)
    basis: MAR21.5(2)
    symbol: CVR_k
    note: The commentary misprints the sign of delta in the downward shock. The input has delta removed already.
    per: [risk_class, measure, bucket, name]
    formula: max(curvature.cvr)

  curvature.bucket:
    cite: *curvature
    unchecked: The commentary has no rule for the "other" buckets. They are read as in 2019.
    cases:
      - when: sbm.is_other_bucket
        then: sum(max(curvature.worst, 0))
      - otherwise: >-
          sqrt(max(0, pair_sum(curvature.worst, 0 if both(curvature.worst < 0) else curvature.correlation)))

  curvature.bucket_sum:
    cite: *curvature
    part_of: curvature.bucket
    per: [risk_class, measure, bucket]
    formula: sum(curvature.worst)

  curvature.alternative_sum:
    title: {en: Alternative curvature sum of a bucket, ja: カーベチャー・リスクの代替的なバケットの合計額}
    cite: 2016, curvature
    basis: MAR21.4(5)(b)
    unchecked: Not in the commentary.
    formula: max(min(curvature.bucket_sum, curvature.bucket), -curvature.bucket)

  curvature.alternative_under_root:
    title: {en: "Curvature sum under the root, with the alternative sums", ja: 代替的な合計額によるカーベチャー・リスクの平方根の中の合計額}
    cite: 2016, curvature
    basis: MAR21.4(5)(b)
    unchecked: Not in the commentary.
    per: [risk_class, measure, scenario]
    formula: >-
      sum(curvature.bucket ** 2, where=not sbm.is_outside_root)
      + pair_sum(curvature.alternative_sum, curvature.cross_correlation, where=not sbm.is_outside_root)

  curvature.risk_class:
    cite: *curvature
    unchecked: The commentary does not print the alternative sums.
    formula: >-
      sqrt(max(0, curvature.alternative_under_root if curvature.under_root < 0 else curvature.under_root))
      + sum(curvature.bucket, where=sbm.is_outside_root)
