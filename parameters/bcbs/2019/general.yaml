format: 1

parameters:
  sa.rwa_multiplier:
    title: {en: Risk-weighted assets for each unit of capital, ja: リスク・アセットへの換算係数}
    cite: MAR20.1
    value: 12.5
  sbm.high_multiplier:
    title: {en: Multiplier for high correlations, ja: 高相関のシナリオの乗数}
    cite: MAR21.6(2)
    value: 1.25
  sbm.low_multiplier:
    title: {en: Multiplier for low correlations, ja: 低相関のシナリオの乗数}
    cite: MAR21.6(3)
    range: [0%, 100%]
    value: 75%
