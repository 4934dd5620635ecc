# Credit spread risk of non-securitisations. The correlation trading portfolio shares what is named csr.
format: 1

lists:
  csr.tenors:
    title: {en: Tenors of credit spread delta, ja: 信用スプレッド・リスクのデルタのテナー}
    cite: MAR21.9(1)(b), MAR21.10(2)(b), MAR21.11(2)(b)
    match: years
    codes: [0.5, 1, 3, 5, 10]
  csr_ns.buckets:
    title: {en: Non-securitisation buckets, ja: 非証券化商品のバケット}
    cite: MAR21.51
    codes:
      1, 9: {en: Sovereigns and multilateral development banks, ja: ソブリン及び国際開発銀行}
      2, 10: {en: "Local government, government-backed non-financials", ja: 地方公共団体及び政府系非金融機関}
      3, 11: {en: Financials, ja: 金融}
      4, 12: {en: "Basic materials, energy, industrials, agriculture", ja: 素材、エネルギー、工業及び農業}
      5, 13: {en: "Consumer goods and services, transport", ja: 消費財・サービス及び運輸}
      6, 14: {en: Technology and telecommunications, ja: テクノロジー及び通信}
      7, 15: {en: "Health care, utilities, professional activities", ja: ヘルスケア、公益及び専門サービス}
      8: {en: Covered bonds, ja: カバード・ボンド}
      16: {en: Other sector, ja: その他セクター}
      17: {en: Investment-grade indices, ja: 投資適格のインデックス}
      18: {en: High-yield indices, ja: ハイ・イールドのインデックス}
  csr.other_buckets:
    title: {en: Other-sector credit bucket, ja: その他セクターのバケット}
    cite: MAR21.56
    codes: [16]
  csr_ns.covered_buckets:
    title: {en: Covered-bond bucket, ja: カバード・ボンドのバケット}
    cite: MAR21.51
    codes: [8]
  csr_ns.high_ratings:
    title: {en: Ratings of AA- or better, ja: AA-以上の格付}
    cite: MAR21.53, footnote 17
    codes: [AAA, AA]

parameters:
  csr_ns.weight:
    title: {en: Non-securitisation risk weight, ja: 非証券化商品のリスク・ウェイト}
    cite: MAR21.53
    per: [bucket]
    covers: {bucket: csr_ns.buckets}
    range: [0%, 100%]
    values: {
      1: 0.5%, 2: 1%, 3: 5%, 4: 3%, 5: 3%, 6: 2%, 7: 1.5%, 8: 2.5%,
      9: 2%, 10: 4%, 11: 12%, 12: 7%, 13: 8.5%, 14: 5.5%, 15: 5%,
      16: 12%, 17: 1.5%, 18: 5%}
  csr_ns.covered_bond_weight:
    title: {en: Risk weight on covered bonds rated AA- or better, ja: AA-以上のカバード・ボンドのリスク・ウェイト}
    cite: MAR21.53, footnote 17
    range: [0%, 100%]
    value: 1.5%

  csr_ns.name_correlation:
    title: {en: Correlation between two issuers, ja: 異なる発行体間の相関係数}
    cite: MAR21.54(1), MAR21.55(1)
    per: [bucket]
    range: [-100%, 100%]
    values: {1 to 15: 35%, 17 to 18: 80%}
  csr_ns.tenor_correlation:
    title: {en: Correlation between two tenors, ja: 異なるテナー間の相関係数}
    cite: MAR21.54(2), MAR21.55(2)
    range: [-100%, 100%]
    value: 65%
  csr_ns.basis_correlation:
    title: {en: Correlation between bond and CDS curves, ja: 債券とCDSのカーブ間の相関係数}
    cite: MAR21.54(3), MAR21.55(3)
    range: [-100%, 100%]
    value: 99.9%

  csr.quality:
    title: {en: Rating category of a bucket, ja: バケットの信用力の区分}
    cite: MAR21.51, MAR21.57(1)
    per: [bucket]
    covers: {bucket: csr_ns.buckets}
    choices: [investment grade, high yield, any]
    values: {1 to 8: investment grade, 9 to 15: high yield, 16 to 18: any}
  csr.rating_correlation:
    title: {en: Correlation between rating categories, ja: 信用力の区分が異なる場合の相関係数}
    cite: MAR21.57(1)
    range: [-100%, 100%]
    value: 50%
  csr.sector:
    title: {en: "Sector of a bucket, named by its first bucket", ja: バケットのセクター（最初のバケット番号で表す）}
    cite: MAR21.57, Table 5
    type: text
    per: [bucket]
    covers: {bucket: csr_ns.buckets}
    values:
      1, 9: 1
      2, 10: 2
      3, 11: 3
      4, 12: 4
      5, 13: 5
      6, 14: 6
      7, 15: 7
      8: 8
      16: 16
      17: 17
      18: 18
  csr.sector_correlation:
    title: {en: Correlation between sectors, ja: セクター間の相関係数}
    cite: MAR21.57, Table 5
    per: [credit_sector, other_credit_sector]
    symmetric: true
    range: [-100%, 100%]
    values:
      1: {2: 75%, 3: 10%, 4: 20%, 5: 25%, 6: 20%, 7: 15%, 8: 10%, 16: 0%, 17: 45%, 18: 45%}
      2: {3: 5%, 4: 15%, 5: 20%, 6: 15%, 7: 10%, 8: 10%, 16: 0%, 17: 45%, 18: 45%}
      3: {4: 5%, 5: 15%, 6: 20%, 7: 5%, 8: 20%, 16: 0%, 17: 45%, 18: 45%}
      4: {5: 20%, 6: 25%, 7: 5%, 8: 5%, 16: 0%, 17: 45%, 18: 45%}
      5: {6: 25%, 7: 5%, 8: 15%, 16: 0%, 17: 45%, 18: 45%}
      6: {7: 5%, 8: 20%, 16: 0%, 17: 45%, 18: 45%}
      7: {8: 5%, 16: 0%, 17: 45%, 18: 45%}
      8: {16: 0%, 17: 45%, 18: 45%}
      16: {17: 0%, 18: 0%}
      17: {18: 75%}
