# An invented levy on fruit. The engine's tests use it, so that they rest on no real regulation.
format: 1
jurisdiction: orchard
version: "1.10"
title: The Orchard Act

keys:
  fruit: {cite: Act 1, values: [apple, pear, plum]}
  farm: {cite: Act 1}
  plot: {cite: Act 1, type: code}
  grade: {cite: Act 1, values: [fine, fair, poor], complete: true}
  season: {cite: Act 1, values: [wet, dry], complete: true}
  other_fruit: {cite: Act 1, values: [apple, pear, plum]}
  x: {cite: Act 1, type: number}

settings:
  run.day: {cite: Act 2, title: Day of assessment, flag: as-of, type: date}

tables:
  crates:
    cite: Act 3
    required: [Fruit]
    identify: [Farm]
    columns:
      Farm: {}
      Fruit: {}
      Plot: {}
      Grade: {}
      Picked: {}
      Tag: {type: id}
      Kilos: {type: number, also: [Weight]}

lists:
  fruit.kinds:
    cite: Act 4
    codes: {apple: {also: [pomme]}, pear: , plum: }
  fruit.grades:
    cite: Act 4
    codes: {fine: {also: [""]}, fair: , poor: }
  farm.exempt:
    cite: Act 4(2)
    codes: [NO]

parameters:
  fruit.rate:
    title: {en: Rate for each kilo, ja: 税率}
    cite: Act 5
    per: [fruit]
    range: [0%, 100%]
    values: {apple: 10%, pear: 20%, plum: 50%}
  fruit.likeness:
    cite: Act 6
    per: [fruit, other_fruit]
    symmetric: true
    values:
      apple: {pear: 50%, plum: 10%}
      pear: {plum: 20%}
  season.factor:
    cite: Act 7
    per: [season]
    values: {wet: 1, dry: 2}
  levy.minimum: {cite: Act 8, value: 5}

rules:
  crop.kilos:
    cite: Act 9
    per:
      fruit: code(crates.Fruit, fruit.kinds)
      farm: filled(crates.Farm)
      plot: crates.Plot
    formula: sum(crates.Kilos)
  crop.charge:
    cite: Act 10
    formula: fruit.rate * crop.kilos
  levy.season:
    cite: Act 11
    per: [season]
    formula: season.factor * sum(crop.charge)
  levy.total:
    cite: Act 12
    formula: max(max(levy.season), levy.minimum)

checks:
  farm.left_out:
    cite: Act 4(2)
    guards: crates
    when: crates.Farm in farm.exempt
    leave_out: This farm is exempt.

targets:
  levy:
    cite: Act 12
    title: Fruit levy
    main_table: crates
    total: levy.total
    summary:
      - {figure: levy.total, parts: [levy.season]}
