# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: county_names
title: Counties that the outlines of 2016 have under other names
citation: 47 CFR § 1.923(c)
about: >
  Names are in lower case, without punctuation or a word like County. The list is model-transcribed, and is not known
  to be complete. The former names were compared with copies of the Census Bureau's and the Bureau of Economic Analysis's
  notes on county changes. The everyday names and the newer counties are unverified. No name here can cause a failure.
policy: true
confirmed_through: 2020-12-29
keys:
  name: {unit: text}
columns:
  state: {unit: text}
  within: {unit: text, about: "The counties of 2016 that it lies in, or blank for the whole state"}
  settles: {unit: yes/no, default: "yes", about: A site in one of those passes}
rows:
  # Former names, which older licenses keep.
  - {name: prince of wales outer ketchikan, state: AK, within: Prince of Wales-Hyder; Ketchikan Gateway; Wrangell}
  - {name: skagway hoonah angoon, state: AK, within: Skagway; Hoonah-Angoon}
  - {name: skagway yakutat angoon, state: AK, within: Skagway; Hoonah-Angoon; Yakutat}
  - {name: wade hampton, state: AK, within: Kusilvak}
  - {name: wrangell petersburg, state: AK, within: Wrangell; Petersburg; Prince of Wales-Hyder}
  - {name: dade, state: FL, within: Miami-Dade}
  - {name: yellowstone national park, state: MT, within: Gallatin; Park}
  - {name: shannon, state: SD, within: Oglala Lakota}
  - {name: clifton forge, state: VA, within: Alleghany}
  - {name: south boston, state: VA, within: Halifax}

  # Everyday names.
  - {name: [washington, washington dc, dc], state: DC, within: District of Columbia}
  - {name: brooklyn, state: NY, within: Kings}
  - {name: manhattan, state: NY, within: New York}
  - {name: staten, state: NY, within: Richmond}

  # Drawn since 2016.
  - settles: no
    rows:
      - {name: [chugach, copper river], state: AK, within: Valdez-Cordova}
      - name: [capitol, greater bridgeport, lower connecticut river valley, naugatuck valley, northeastern connecticut,
               northwest hills, south central connecticut, southeastern connecticut, western connecticut]
        state: CT
