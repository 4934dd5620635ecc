# Amounts, in the reporting currency.
format: 1

rules:
  crif.amount_currency:
    title: {en: Currency of a row's amounts, ja: 行の金額の通貨}
    cite: MAR21.15
    formula: run.currency if blank(crif.AmountCurrency) else upper(crif.AmountCurrency)

  crif.uses_usd_column:
    title: {en: The amount is taken from AmountUSD, ja: AmountUSDを用いる行}
    cite: MAR21.15
    formula: run.currency == 'USD' and crif.amount_currency != 'USD' and not blank(crif.AmountUSD)

  crif.value:
    title: {en: Amount in the reporting currency, ja: 報告通貨建ての金額}
    cite: MAR21.15
    formula: >-
      crif.Amount if crif.amount_currency == run.currency
      else crif.AmountUSD if crif.uses_usd_column
      else crif.Amount * crif.table_rate

  crif.rate:
    title: {en: Exchange rate for a row's other amounts, ja: 行のその他の金額に用いる為替レート}
    cite: MAR21.15
    formula: >-
      1 if crif.amount_currency == run.currency
      else crif.AmountUSD / crif.Amount if crif.uses_usd_column and crif.Amount != 0
      else crif.table_rate

  crif.table_rate:
    title: {en: Exchange rate from the table, ja: 為替レート表のレート}
    cite: MAR21.15
    formula: fx_rates.spot(crif.amount_currency)
    allowed: >-
      the reporting currency; another currency with its rate in the table fx_rates=FILE;
      or, when reporting in USD, any currency with AmountUSD filled

  fx_rates.spot:
    title: {en: Spot rate to the reporting currency, ja: 報告通貨に対する直物為替レート}
    cite: MAR21.15
    per: {currency: upper(filled(fx_rates.currency))}
    formula: only(fx_rates.rate)

checks:
  crif.check_amount:
    title: {en: Every amount is a number, ja: 金額の検証}
    cite: docs/input.md
    guards: crif
    needs: crif.Amount
  crif.check_usd_sign:
    title: {en: AmountUSD has the sign of Amount, ja: AmountUSDの符号}
    cite: MAR21.15
    guards: crif
    when: crif.uses_usd_column and crif.Amount * crif.AmountUSD < 0
    refuse: Amount and AmountUSD have opposite signs.
    columns: [Amount, AmountUSD]
  crif.usd_is_zero:
    title: {en: AmountUSD is zero beside an amount, ja: AmountUSDが零である行}
    cite: MAR21.15
    guards: crif
    when: crif.uses_usd_column and crif.AmountUSD == 0 and crif.Amount != 0
    notice: AmountUSD is 0 although Amount is not, so the row counts as 0. Leave it blank to use fx_rates.
  crif.no_currency:
    title: {en: Amounts without a currency, ja: 通貨のない金額}
    cite: MAR21.15
    guards: crif
    when: blank(crif.AmountCurrency)
    notice: AmountCurrency is blank, so the amount is taken to be in the reporting currency.
  fx_rates.check_positive:
    title: {en: Every rate is positive, ja: 為替レートが正であること}
    cite: MAR21.15
    guards: fx_rates
    when: fx_rates.rate <= 0
    refuse: An exchange rate must be above zero.
  fx_rates.check_own_rate:
    title: {en: The rates are to the reporting currency, ja: 為替レートが報告通貨建てであること}
    cite: MAR21.15
    guards: fx_rates
    when: upper(fx_rates.currency) == run.currency and fx_rates.rate != 1
    refuse: The reporting currency's own rate is not 1, so these rates are to some other currency.
  fx_rates.check_single:
    title: {en: Each currency has one rate, ja: 通貨ごとの為替レートが一つであること}
    cite: MAR21.15
    guards: fx_rates
    needs: fx_rates.spot(upper(filled(fx_rates.currency)))
