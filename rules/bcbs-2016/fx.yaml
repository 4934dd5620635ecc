# In 2016 relief goes by pair, and there is neither a base currency nor a divisor for curvature.
format: 1

remove:
  - fx.specified_currencies
  - fx.base_currency
  - fx.check_base_currency
  - fx.divide_curvature
  - fx.curvature_divisor
  - fx.curvature_is_divided
  - fx.flag_not_used

rules:
  fx.is_specified:
    cite: &fx 2016, FX risk
    note: Only the listed pairs have the relief, in either order.
    unchecked: Not in the commentary. That other crosses have no relief is unchecked.
    formula: join(bucket, fx.against) in fx.specified_pairs or join(fx.against, bucket) in fx.specified_pairs
  fx.against:
    cite: *fx
    note: There is no base currency.
    unchecked: The commentary mentions no base currency.
    formula: fx.onshore(run.currency)
  curvature.row_cvr:
    cite: 2016, curvature (commentary, IV.3)
    unchecked: The commentary mentions no divisor for FX.
    formula: crif.value

checks:
  fx.own_currency:
    cite: *fx
    note: ""
    when: crif.risk_type in ['FX_DELTA', 'FX_CURV'] and crif.bucket == fx.against
    leave_out: The reporting currency is no FX risk factor.
