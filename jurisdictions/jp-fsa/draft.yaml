format: 1
jurisdiction: jp-fsa
version: draft
title: {en: "Draft amendment to FSA notice No. 20, as printed", ja: 平成18年金融庁告示第20号の改正案（新旧対照表のとおり）}
status: undated; probably the consultation text of September 2021
extends: bcbs@2019
include:
  - rules/jp-fsa/common
  - parameters/jp-fsa/common
  - rules/jp-fsa/draft
  - parameters/jp-fsa/draft
