# Where both Japanese versions compute otherwise than Basel.
format: 1

tables:
  crif:
    columns:
      RRAOExempt: {title: {en: Exempt under Art. 270(6), ja: 第二百七十条第六項の商品への該当}}

rules:
  girr.is_specified:
    cite: Art. 263-2(4); Art. 254-2(3), note
    note: The notice names the yen where Basel has the bank's reporting currency.
    formula: bucket in girr.specified_currencies

checks:
  fx.own_currency:
    cite: Art. 261(7), Art. 265-3(2)
    note: Unlike Basel, the notice lets a bank divide all its FX curvature without shocking its own currency.
    when: crif.risk_type in ['FX_DELTA', 'FX_CURV'] and crif.bucket == fx.against
  rrao.listed_or_cleared:
    cite: Art. 270(3)(ii)
    note: Unlike Basel, even with an exotic underlying. Mark as Cleared only what is cleared, not what could be.
    when: crif.measure == 'residual' and rrao.is_listed_or_cleared and not rrao.back_to_back
    leave_out: A listed or centrally cleared instrument bears no residual risk add-on.
  rrao.exempt:
    title: {en: "Exempt index products, multi-underlying options and funds", ja: 残余リスク・アドオンの算出を要しないインデックス参照型商品等}
    cite: Art. 270(6)
    basis: MAR23.6(5)
    guards: rrao.notional
    when: >-
      crif.measure == 'residual' and code(crif.RRAOExempt, crif.yes_or_no) == 'Y'
      and not rrao.back_to_back and not rrao.listed_or_cleared
    leave_out: An index product, multi-underlying option or fund charged under Art. 262 to 262-3 bears no add-on.
