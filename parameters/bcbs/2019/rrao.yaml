format: 1

parameters:
  rrao.exotic_weight:
    title: {en: Risk weight on an exotic underlying, ja: 複雑な原資産を有する商品のリスク・ウェイト}
    cite: MAR23.8(2)(a)
    range: [0%, 100%]
    value: 1%
  rrao.other_weight:
    title: {en: Risk weight on other residual risks, ja: その他の残余リスクを有する商品のリスク・ウェイト}
    cite: MAR23.8(2)(b)
    range: [0%, 100%]
    value: 0.1%
