format: 1
jurisdiction: jp-fsa
version: "2024"
title: {en: FSA notice No. 20 as amended, ja: 平成18年金融庁告示第20号（改正後）}
status: in force; read from the draft and the notice for securities groups
extends: bcbs@2019
in_force: {from: 2024-03-31}
note: The date is that for internationally active banks.
query: >-
  The bank notice in force was not available. jp-fsa@2024 is the draft amendment, corrected from the FSA's
  parallel notice for securities groups. Confirm it against your own notice; docs/japan.md lists the points.
include:
  - rules/jp-fsa/common
  - parameters/jp-fsa/common
  - rules/jp-fsa/2024
