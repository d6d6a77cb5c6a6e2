id: tm316052
title: SAREP, tropical cyclones analysed from a satellite
doc: One subset is one analysis, with a row of cyclones for each storm in it.
doc-ref: JMA Technical Information No. 334, 表参照通報式の地上気象実況報等の提供開始について, attachment 2
descriptors: "316052"
defaults: {edition: 4, data_category: 12, international_subcategory: 255, master_version: 28}
subcategories:
  255: {title: Not defined}
table: {rows: cyclones}
names:
  "122000": cyclones
  "008005#1": position_significance
  "008005#2": position_significance_cancelled
