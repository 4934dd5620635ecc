format: 1

lists:
  commodity.tenors:
    title: {en: Tenors of commodity delta, ja: コモディティ・リスクのデルタのテナー}
    cite: MAR21.13(1)(b)
    match: years
    codes: [0, 0.25, 0.5, 1, 2, 3, 5, 10, 15, 20, 30]
  commodity.buckets:
    title: {en: Commodity buckets, ja: コモディティ・リスクのバケット}
    cite: MAR21.81, Table 11
    codes:
      1: {en: Solid combustibles, ja: 固体燃料}
      2: {en: Liquid combustibles, ja: 液体燃料}
      3: {en: Electricity and carbon trading, ja: 電力及び排出権取引}
      4: {en: Freight, ja: 運賃}
      5: {en: Non-precious metals, ja: 貴金属以外の金属}
      6: {en: Gaseous combustibles, ja: 気体燃料}
      7: {en: "Precious metals, including gold", ja: 貴金属（金を含む）}
      8: {en: Grains and oilseed, ja: 穀物及び油糧種子}
      9: {en: Livestock and dairy, ja: 畜産物及び乳製品}
      10: {en: Softs and other agriculturals, ja: その他の農産物}
      11: {en: Other commodity, ja: その他のコモディティ}
  commodity.other_buckets:
    title: {en: Other-commodity bucket, ja: その他のコモディティのバケット}
    cite: MAR21.85(2)
    codes: [11]

parameters:
  commodity.weight:
    title: {en: Commodity risk weight, ja: コモディティ・リスクのリスク・ウェイト}
    cite: MAR21.82
    per: [bucket]
    covers: {bucket: commodity.buckets}
    range: [0%, 100%]
    values: {1: 30%, 2: 35%, 3: 60%, 4: 80%, 5: 40%, 6: 45%, 7: 20%, 8: 35%, 9: 25%, 10: 35%, 11: 50%}
  commodity.name_correlation:
    title: {en: Correlation between two commodities, ja: 異なるコモディティ間の相関係数}
    cite: MAR21.83(1)
    per: [bucket]
    covers: {bucket: commodity.buckets}
    range: [-100%, 100%]
    values: {1: 55%, 2: 95%, 3: 40%, 4: 80%, 5: 60%, 6: 65%, 7: 55%, 8: 45%, 9: 15%, 10: 40%, 11: 15%}
  commodity.tenor_correlation:
    title: {en: Correlation between two tenors, ja: 異なるテナー間の相関係数}
    cite: MAR21.83(2)
    range: [-100%, 100%]
    value: 99%
  commodity.basis_correlation:
    title: {en: Correlation between two delivery locations, ja: 異なる受渡地間の相関係数}
    cite: MAR21.83(3)
    range: [-100%, 100%]
    value: 99.9%
  commodity.sector_correlation:
    title: {en: Correlation between two buckets, ja: バケット間の相関係数}
    cite: MAR21.85(1)
    range: [-100%, 100%]
    value: 20%
  commodity.other_bucket_correlation:
    title: {en: Correlation with the other-commodity bucket, ja: その他のコモディティのバケットとの相関係数}
    cite: MAR21.85(2)
    range: [-100%, 100%]
    value: 0%
