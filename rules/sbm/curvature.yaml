format: 1

rules:
  curvature.row_cvr:
    title: {en: Curvature loss of one row, ja: 各行のカーベチャー・リスクの感応度}
    cite: MAR21.5(2), MAR21.98
    formula: crif.value / fx.curvature_divisor if fx.curvature_is_divided else crif.value

  curvature.cvr:
    title: {en: Net curvature loss of a risk factor, ja: リスク・ファクターごとのカーベチャー・リスクの感応度}
    cite: MAR21.5(2)
    symbol: CVR_k
    where: crif.measure == 'curvature'
    per:
      risk_class: crif.risk_class
      measure: crif.measure
      bucket: crif.bucket
      name: crif.name
      direction: crif.direction
    formula: sum(curvature.row_cvr)

  curvature.correlation:
    title: {en: Curvature correlation within a bucket, ja: バケット内のカーベチャー・リスクの相関係数}
    cite: MAR21.100
    note: Squared first; the scenario applies to the square.
    formula: sbm.stressed(sbm.name_term ** 2)

  curvature.side:
    title: {en: Risk position of a bucket under one shock, ja: ショックの方向ごとのバケットのリスク相当額}
    cite: MAR21.5(3)
    symbol: K_b^±
    note: ψ is 0 for two gains. For a risk factor with itself, that leaves max(CVR_k, 0)².
    per: [risk_class, measure, bucket, direction, scenario]
    cases:
      - when: sbm.is_other_bucket
        then: sum(max(curvature.cvr, 0))
        cite: MAR21.56(2), MAR21.69(2), MAR21.79(2)
      - otherwise: >-
          sqrt(max(0, pair_sum(curvature.cvr, 0 if both(curvature.cvr < 0) else curvature.correlation)))

  curvature.side_sum:
    title: {en: Sum of a bucket's losses under one shock, ja: ショックの方向ごとのバケットの合計額}
    cite: MAR21.5(4)(a)
    per: [risk_class, measure, bucket, direction]
    formula: sum(curvature.cvr)

  curvature.bucket:
    title: {en: Curvature risk position of a bucket, ja: バケットのカーベチャー・リスク相当額}
    cite: MAR21.5(3)(a)
    symbol: K_b
    per: [risk_class, measure, bucket, scenario]
    formula: max(curvature.side)

  curvature.selected:
    title: {en: Shock selected for a bucket, ja: バケットで選択されたショックの方向}
    cite: MAR21.5(3)(a)
    cases:
      - when: curvature.side(direction='up') > curvature.side(direction='down')
        then: "'up'"
        cite: MAR21.5(3)(a)(i)
      - when: curvature.side(direction='up') < curvature.side(direction='down')
        then: "'down'"
        cite: MAR21.5(3)(a)(ii)
      - otherwise: >-
          'up' if curvature.side_sum(direction='up') > curvature.side_sum(direction='down') else 'down'
        cite: MAR21.5(3)(a)(iii)

  curvature.bucket_sum:
    title: {en: Sum of a bucket's losses under the selected shock, ja: 選択された方向のバケットの合計額}
    cite: MAR21.5(4)(a)
    symbol: S_b
    formula: curvature.side_sum(direction=curvature.selected)

  curvature.cross_correlation:
    title: {en: Curvature correlation between buckets, ja: バケット間のカーベチャー・リスクの相関係数}
    cite: MAR21.5(4)(b), MAR21.101
    formula: 0 if same(bucket) or both(curvature.bucket_sum < 0) else sbm.stressed(sbm.bucket_correlation ** 2)

  curvature.under_root:
    title: {en: Curvature sum under the root, ja: カーベチャー・リスクの平方根の中の合計額}
    cite: MAR21.5(4)
    per: [risk_class, measure, scenario]
    formula: >-
      sum(curvature.bucket ** 2, where=not sbm.is_outside_root)
      + pair_sum(curvature.bucket_sum, curvature.cross_correlation, where=not sbm.is_outside_root)

  curvature.risk_class:
    title: {en: Curvature capital of a risk class, ja: リスク・クラスのカーベチャー・リスク相当額}
    cite: MAR21.5(4), MAR21.71
    per: [risk_class, measure, scenario]
    formula: sqrt(max(0, curvature.under_root)) + sum(curvature.bucket, where=sbm.is_outside_root)

checks:
  curvature.one_direction:
    title: {en: Curvature with one direction only, ja: 一方向のみのカーベチャー}
    cite: MAR21.5(1)
    guards: curvature.cvr
    where: crif.measure == 'curvature'
    per: {risk_class: crif.risk_class, bucket: crif.bucket, name: crif.name}
    when: count_distinct(crif.direction) == 1
    notice: Curvature is given for one direction only. The other is taken as 0.
