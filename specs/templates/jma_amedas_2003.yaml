id: jma_amedas_2003
title: AMeDAS as of 2003, the BUFR form of the JM1501 report
doc: |
  One subset is one station. Both periods run from the last full hour, in negative minutes.
  No real file has confirmed this layout; the notice's worked example does.
doc-ref: JMA Technical Information No. 121, 10分毎の地域気象観測報等の配信開始について, attachments 2-2 and 2-3
descriptors: >-
  001200 001201 301011 301012 025200
  004025 013011 013200 025201
  011001 011002 025202 025203
  012001 025204
  004025 014031 014200 025205
  013013 025206
defaults: {edition: 3, centre: 34, data_category: 0, local_subcategory: 0, master_version: 6, local_version: 1}
plot:
  kind: series
  station: ["001200", "001201"]
  values: ["012001", "013011", "011002"]
names:
  "004025#1": precipitation_period
  "004025#2": sunshine_period
