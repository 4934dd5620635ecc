# Where the draft prints something else, and this version follows the notice for securities groups, as Basel does.
format: 1

cites:
  sbm.capital, sbm.binding_scenario:
    cite: Art. 260-4(3)
    unchecked: &confirm Follows the FSA's notice for securities groups, not the draft. Confirm it against your own notice.
  equity.spot_weight: {cite: Art. 264(2), unchecked: *confirm}
  commodity.basis_correlation: {cite: Art. 264-2(4)(iii), unchecked: *confirm}
  fx.specified_currencies: {cite: Art. 264-3(3), unchecked: *confirm}
  sbm.is_outside_root: {cite: "Art. 263-5(7), Art. 265(6)(iv), Art. 265-2(5)(iv)", unchecked: *confirm}
  ctp.hedge_benefit_ratio: {cite: Art. 269-2(3), unchecked: *confirm}
