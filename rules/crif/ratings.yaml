# Ratings as agencies and supervisors spell them.
format: 1

lists:
  crif.ratings:
    title: {en: Credit quality categories, ja: 信用リスク区分}
    cite: MAR22.24
    note: 8-1 to 8-7 are the Japanese FSA's categories. ZERO_RW marks the zero weight of MAR22.7.
    codes:
      AAA: {also: [8-1]}
      AA: {also: [AA+, AA-, Aa1, Aa2, Aa3, 8-2]}
      A: {also: [A+, A-, A1, A2, A3, 8-3]}
      BBB: {also: [BBB+, BBB-, Baa, Baa1, Baa2, Baa3, 8-4]}
      BB: {also: [BB+, BB-, Ba, Ba1, Ba2, Ba3, 8-5]}
      B: {also: [B+, B-, B1, B2, B3, 8-6]}
      CCC: {also: [CCC+, CCC-, CC, CC+, CC-, C, C+, C-, Caa, Caa1, Caa2, Caa3, Ca, 8-7]}
      UNRATED: {also: [NR, 無格付]}
      DEFAULTED: {also: [D, SD, RD, DEFAULT, デフォルト]}
      ZERO_RW:

rules:
  crif.rating:
    title: {en: Rating of a row, ja: 行の格付}
    cite: MAR22.24
    formula: code(crif.CreditQuality, crif.ratings)
    allowed: AAA to C with any notch, Moody's spellings, 8-1 to 8-7, UNRATED or NR, DEFAULTED, ZERO_RW
