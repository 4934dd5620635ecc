format: 1

lists:
  equity.buckets:
    title: {en: Equity buckets, ja: 株式リスクのバケット}
    cite: MAR21.72
    codes:
      1: {en: "Large, emerging: consumer, transport, health, utilities", ja: 大型・新興国：消費財、運輸、ヘルスケア、公益}
      2: {en: "Large, emerging: telecommunications, industrials", ja: 大型・新興国：通信、工業}
      3: {en: "Large, emerging: materials, energy, manufacturing", ja: 大型・新興国：素材、エネルギー、製造}
      4: {en: "Large, emerging: financials, real estate, technology", ja: 大型・新興国：金融、不動産、テクノロジー}
      5: {en: "Large, advanced: consumer, transport, health, utilities", ja: 大型・先進国：消費財、運輸、ヘルスケア、公益}
      6: {en: "Large, advanced: telecommunications, industrials", ja: 大型・先進国：通信、工業}
      7: {en: "Large, advanced: materials, energy, manufacturing", ja: 大型・先進国：素材、エネルギー、製造}
      8: {en: "Large, advanced: financials, real estate, technology", ja: 大型・先進国：金融、不動産、テクノロジー}
      9: {en: "Small, emerging", ja: 小型・新興国}
      10: {en: "Small, advanced", ja: 小型・先進国}
      11: {en: Other sector, ja: その他セクター}
      12: {en: "Indices of large, advanced equities", ja: 大型・先進国の株価指数}
      13: {en: Other indices, ja: その他の株価指数}
  equity.other_buckets:
    title: {en: Other-sector equity bucket, ja: その他セクターのバケット}
    cite: MAR21.79
    codes: [11]
  equity.index_buckets:
    title: {en: Equity index buckets, ja: 株価指数のバケット}
    cite: MAR21.72
    codes: [12, 13]

parameters:
  equity.spot_weight:
    title: {en: Risk weight on spot prices, ja: 現物価格のリスク・ウェイト}
    cite: MAR21.77
    per: [bucket]
    covers: {bucket: equity.buckets}
    range: [0%, 100%]
    values: {
      1: 55%, 2: 60%, 3: 45%, 4: 55%, 5: 30%, 6: 35%, 7: 40%, 8: 50%,
      9: 70%, 10: 50%, 11: 70%, 12: 15%, 13: 25%}
  equity.repo_weight:
    title: {en: Risk weight on repo rates, ja: レポ・レートのリスク・ウェイト}
    cite: MAR21.77
    per: [bucket]
    covers: {bucket: equity.buckets}
    range: [0%, 100%]
    values: {
      1: 0.55%, 2: 0.6%, 3: 0.45%, 4: 0.55%, 5: 0.3%, 6: 0.35%, 7: 0.4%, 8: 0.5%,
      9: 0.7%, 10: 0.5%, 11: 0.7%, 12: 0.15%, 13: 0.25%}

  equity.name_correlation:
    title: {en: Correlation between two issuers, ja: 異なる発行体間の相関係数}
    cite: MAR21.78(2)
    per: [bucket]
    range: [-100%, 100%]
    values: {1 to 4: 15%, 5 to 8: 25%, 9: 7.5%, 10: 12.5%, 12 to 13: 80%}
  equity.repo_correlation:
    title: {en: Correlation between spot and repo, ja: 現物価格とレポ・レートの相関係数}
    cite: MAR21.78(1), (4)
    range: [-100%, 100%]
    value: 99.9%

  equity.sector_correlation:
    title: {en: Correlation between two sector buckets, ja: セクターのバケット間の相関係数}
    cite: MAR21.80(1)
    range: [-100%, 100%]
    value: 15%
  equity.other_bucket_correlation:
    title: {en: Correlation with the other sector, ja: その他セクターとの相関係数}
    cite: MAR21.80(2)
    range: [-100%, 100%]
    value: 0%
  equity.index_correlation:
    title: {en: Correlation between the index buckets, ja: 株価指数のバケット間の相関係数}
    cite: MAR21.80(3)
    range: [-100%, 100%]
    value: 75%
  equity.index_sector_correlation:
    title: {en: Correlation between an index and a sector bucket, ja: 株価指数とセクターのバケット間の相関係数}
    cite: MAR21.80(4)
    range: [-100%, 100%]
    value: 45%
