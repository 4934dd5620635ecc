# How a file's producer wrote it, where the file cannot say.
format: 1

parameters:
  crif.variant_to_keep:
    title: {en: Variant to keep where a Sensitivity ID has two, ja: 感応度IDが重複する場合に用いるバリアント}
    cite: docs/input.md
    option: true
    choices: [none, Variant 1, Variant 2]
    value: none
  crif.unsigned_amounts:
    title: {en: Default-risk amounts take their sign from LongShortInd, ja: デフォルト・リスクの金額の符号をLongShortIndで定める}
    cite: MAR22.13
    option: true
    value: false
  crif.banking_book_weights:
    title: {en: Securitisation weights are those of the banking book, ja: 証券化商品のリスク・ウェイトをバンキング勘定の値で入力する}
    cite: MAR22.34(1)
    note: They are then divided by 12.5.
    option: true
    value: false
