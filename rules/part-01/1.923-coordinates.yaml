# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: coordinates
title: Coordinates
citation: 47 CFR § 1.923(c)
about: A fixed site needs a latitude and longitude that can exist, and a US site should lie in or near the US.
for_each: site
answers: location
not_covered:
  (c): the street address or landmark, the datum, and precision to the second
  (a), (b), (e), (f), (h), (i): the rest of an application's contents
versions:
  - edition: 2020-12
    source: a copy of the eCFR
    confirmed_through: 2024-10-31
    applies: given(lat) or given(lon) or (site_use.permanent and not site_use.only_receives)
    steps:
      near_us:
        cite: § 1.923(c)
        unit: yes/no
        label: in or near the US
        policy: true
        working: true
        formula: any(us_areas.south <= lat <= us_areas.north and us_areas.west <= lon <= us_areas.east)
    outcomes:
      - when: impossible(lat) or impossible(lon)
        verdict: fail
        message: "{why(lat + lon)}"
        because: no place has such coordinates
        remedy: Check the coordinates against the survey or the license.
      - when: not (known(lat) and known(lon))
        verdict: undetermined
        message: "could not be checked: {why(lat + lon)}"
        because: a fixed site needs both a latitude and a longitude
        remedy: Give `lat` and `lon`, like 47-36-36.0 N and 122-19-48.0 W, or 47.61 and -122.33.
      - when: country == "US" and not near_us
        verdict: review
        message: "{latitude_text(lat)}, {longitude_text(lon)} is far outside the US and its territories"
        because: the site is taken to be in the US, but lies in none of the boxes that we draw around it
        remedy: >
          Look for a missing W or minus sign, or a lost digit. For a site in Canada or Mexico, give its `country`.
      - when: country != "US" and site_use.in_us
        verdict: review
        message: "the country is given as {country}, but {latitude_text(lat)}, {longitude_text(lon)} is on US land"
        because: the point is on US land, so the site is checked as a US site
        remedy: Correct `country` or the coordinates. CA is Canada, not California.
      - when: country not in ["US", "CA", "MX"]
        verdict: review
        message: "the country is given as {country}, so the rules for US sites were not applied"
        because: nothing here shows that the point is in that country, and many of the codes are also those of states
        remedy: Confirm `country` and the coordinates. A state goes in `state`.
      - verdict: pass
        message: "{latitude_text(lat)}, {longitude_text(lon)}"
        because: the coordinates can exist, and nothing shows them to be in the wrong country
    notes:
      - {when: remark(lat) != "", text: "The latitude {remark(lat)}."}
      - {when: remark(lon) != "", text: "The longitude {remark(lon)}."}
    examples:
      - name: Guam is east
        given: {sites: [{lat: 13-27-00 N, lon: 144-45-00 E}]}
        expect: {verdict: pass}
      - name: American Samoa is south and west
        given: {sites: [{lat: 14-16-14 S, lon: 170-41-40 W}]}
        expect: {verdict: pass}
      - name: 73 minutes
        given: {sites: [{lat: 36-73-11.3 N, lon: 84-05-35.7 W}]}
        expect: {verdict: fail}
        source: ULS license KNKN792, location 33
      - name: Texas with a lost digit
        given: {sites: [{lat: 30-10-08.7 N, lon: 3-56-39.8 W}]}
        expect: {verdict: review}
        source: ULS license KNKA454, location 55
      - name: no longitude
        given: {sites: [{lat: 40}]}
        expect: {verdict: undetermined}
      - {name: Los Angeles, given: {sites: [{lat: 34.05, lon: -118.24, country: CA}]}, expect: {verdict: review}}
      - {name: Tortola, given: {sites: [{lat: 18.43, lon: -64.62, country: VG}]}, expect: {verdict: review}}
      - {name: Indiana with no W, given: {sites: [{lat: 40, lon: 86, country: IN}]}, expect: {verdict: review}}
      - {name: Windsor, given: {sites: [{lat: 42.3, lon: -83.02, country: CA}]}, expect: {verdict: pass}}
      - {given: {sites: [{receive_only: yes}]}, expect: {verdict: none}}
      - {given: {sites: [{receive_only: yes}], transmitters: [{frequency_mhz: 460}]}, expect: {verdict: undetermined}}
      - {given: {sites: [{mobile: yes}], transmitters: [{station_class: FX5}]}, expect: {verdict: none}}
      - {given: {sites: [{mobile: yes}], transmitters: [{station_class: FB2}]}, expect: {verdict: undetermined}}
