id: farm
title: Soil heat by crop
descriptors: 301011 363001
defaults: {centre: 200, data_category: 0, master_version: 28, local_version: 3}
names: {"012192": heat}
