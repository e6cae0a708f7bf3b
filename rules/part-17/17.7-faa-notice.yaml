# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: faa_notice
title: Structure height
citation: 47 CFR § 17.7
about: >
  A structure over 200 ft, or above a slope from an airport, needs notice to the FAA, and then a registration number in
  the application (§ 1.923(d)).
for_each: site
answers: structure height
result: height
not_covered:
  (c): notice that the FAA asks for
  (d): a structure on an airport's grounds that is under the slopes
  (e)(1)-(2): exemptions for shielded structures and navigation aids
versions:
  - edition: 2014-09-24
    source: 79 FR 56986
    confirmed_through: 2020-12-29
    applies: (given(structure_height_m) or tallest_part > notice_above) and in_us
    steps:
      in_us: {cite: § 17.7, unit: yes/no, label: in the US, working: true, formula: site_use.in_us}

      # (a) Height above ground. A structure is at least as tall as its antennas and its support.
      tallest_antenna:
        cite: (a)
        unit: m
        working: true
        cases:
          - when: any(known(transmitters.antenna_height_m))
            then: max(first(antenna_height_m, 0), max(transmitters.antenna_height_m, where=known(transmitters.antenna_height_m)))
          - {when: given(antenna_height_m), then: antenna_height_m}
          - {then: 0}
      tallest_part: {cite: (a), unit: m, working: true, formula: "max(tallest_antenna, first(support_height_m, 0))"}
      height:
        cite: (a)
        unit: m
        label: above ground
        cases:
          - {when: not given(structure_height_m), then: tallest_part, because: no overall height is stated}
          - when: certainly(structure_height_m == 61.0) and tallest_part <= structure_height_m and request.is_license
            then: notice_above
            because: ULS keeps one decimal, so this is how a granted license shows 200 ft
          - when: tallest_part > structure_height_m
            then: tallest_part
            because: an antenna or the support is above the stated height
          - {then: structure_height_m}
      notice_above: {cite: (a), unit: m, label: notice above, formula: 60.96}

      # (e)(3) A very low antenna structure needs no notice, unless it raises another antenna structure.
      exempt_up_to: {cite: (e)(3), unit: m, working: true, formula: 6.10}
      on_other_structure:
        cite: (e)(3)
        unit: yes/no
        label: on something that is no antenna structure
        working: true
        formula: given(structure_type) and other_structures(type=structure_type).found
      added_height:
        cite: (e)(3)
        unit: m
        label: above its support
        when: on_other_structure and given(support_height_m) and given(structure_height_m)
        formula: height - support_height_m
      exempt:
        cite: (e)(3)
        unit: yes/no
        working: true
        formula: certainly(added_height <= exempt_up_to and support_height_m <= structure_height_m)

      # (b) The slopes, which `airport_slopes` works out where neither (a) nor (e)(3) settles the matter.
      slopes_matter:
        cite: (b)
        unit: yes/no
        label: it depends on the slopes
        working: true
        formula: given(structure_height_m) and exempt_up_to < height <= notice_above and not exempt and in_us
      airport: {cite: (b), unit: text, formula: airport_slopes.airport}
      runway_distance: {cite: (b), unit: m, label: to the runway, decimals: 0, formula: airport_slopes.runway_distance}
      above_surface: {cite: (b), unit: m, label: above the surface, decimals: 1, formula: airport_slopes.above}
      runways_dated: {cite: (b), unit: date, label: runway data of, when: airport_slopes.tested, formula: runway_data().dated}
      surface:
        cite: (b)
        unit: text
        working: true
        text: >
          the {airport_slopes.its_slope:bare}:1 slope from {airport}, {runway_distance} away (runway data of {runways_dated})
      through: {cite: (b), unit: yes/no, label: above a slope, working: true, formula: certainly(airport_slopes.through)}
      data_accuracy:
        cite: (b)
        unit: m
        label: accuracy of the data
        policy: true
        working: true
        about: The FCC tested a granted license against its own runway data. So small a difference does not show that it erred.
        formula: 1

      # § 1.923(d) The application gives the registration number.
      registered:
        cite: § 1.923(d)
        unit: yes/no
        working: true
        about: The rule gives no form for the number. Those in ULS have seven digits and start with 1; the rest are placeholders.
        policy: true
        cases:
          - {when: not given(asr_number), then: false}
          - {when: 'asr_number in ["1000000", "1111111"]', then: false, because: the number is a placeholder}
          - {then: 'is_digits(asr_number, 7) and starts_with(asr_number, "1")'}
      only_receives:
        cite: § 1.923(d)
        unit: yes/no
        working: true
        about: ULS takes no number for a site that only receives. A site with a transmitter is not one, however it is marked.
        policy: true
        formula: site_use.only_receives
    outcomes:
      - when: height > notice_above and registered
        verdict: pass
        cite: § 1.923(d)
        message: "{height} needs registration under § 17.7, and the number {asr_number} is given"
        because: the structure is over {notice_above}, and its number has the form of a registration number
      - when: height <= exempt_up_to
        verdict: pass
        cite: (e)(3)
        message: "{height} is not over {exempt_up_to}, so it is exempt"
        because: a structure this low needs no notice, even beside an airport
      - when: exempt
        verdict: pass
        cite: (e)(3)
        message: "{height} is exempt under § 17.7(e)(3), as only {added_height} is added to a support of {support_height_m}"
        because: it adds no more than {exempt_up_to} to something that is not an antenna structure

      # Up to 200 ft, by the slopes.
      - when: through and registered
        verdict: pass
        cite: § 1.923(d)
        message: "a structure of {height} rises {above_surface} above {surface}. It needs registration under § 17.7(b), and the number {asr_number} is given"
        because: the structure is above a slope, and its number has the form of a registration number
      - when: through and only_receives
        verdict: info
        cite: § 1.923(d)
        message: "a structure of {height} rises {above_surface} above {surface}, but the site only receives, so the filing needs no number for it"
        because: any duty to register the structure under § 17.7(b) is its owner's
      - when: through and above_surface <= data_accuracy and request.is_license and not given(asr_number)
        verdict: pass
        cite: (b)
        message: "a structure of {height} is at {surface}, to within {data_accuracy}, and was licensed without a number"
        because: the data cannot show that a granted license is above the slope
      - when: through
        verdict: review
        cite: (b)
        message: "a structure of {height} rises {above_surface} above {surface}, and no registration number is given"
        because: a structure above a slope from an airport must be registered unless it is exempt
        remedy: >
          {haat.confirm_first} {heights_agree.confirm_first} Notify the FAA, register the structure and give its `asr_number`,
          or show that it is shielded (§ 17.7(e)(1)). For a short mast on a building, give `structure_type` and `support_height_m`.
      - when: height <= notice_above and not airport_slopes.tested
        verdict: pass
        cite: (a)
        message: "{height} is not over {notice_above}"
        because: its height alone calls for no notice to the FAA
      - when: height <= notice_above and not known(airport_slopes.through) and (registered or only_receives)
        verdict: pass
        cite: § 1.923(d)
        message: "{height} may be above a slope of § 17.7(b), but the filing would need nothing more"
        because: a registration number is given, or the site only receives
      - when: known(airport) and not known(airport_slopes.ground_elevation)
        verdict: undetermined
        cite: (b)
        message: "could not be checked against {surface}: {why(airport_slopes.ground_elevation)}"
        because: an airport is in reach, and the height of the ground is not known
        remedy: Give `ground_elevation_m`, or download terrain data with `cfrcheck terrain fetch FILING`.
      - when: known(airport) and not known(airport_slopes.through)
        verdict: undetermined
        cite: (b)
        message: "could not be checked: the runway data of {runways_dated} has no elevation for {airport_slopes.unmeasured}"
        because: an airport is in reach, and the height of its runway is not known
        remedy: Check the site with the FCC's TOWAIR, or use newer data (`cfrcheck airports --help`).
      - when: airport_slopes.in_reach and not airport_slopes.through
        verdict: pass
        cite: (b)
        message: "{height} is not over {notice_above}, and is {-above_surface:1} under {surface}"
        because: it is under the slopes of every airport in reach
      - when: height <= notice_above and not airport_slopes.through
        verdict: pass
        cite: (b)
        message: "{height} is not over {notice_above}, and no airport's slope reaches the site (runway data of {runways_dated})"
        because: no airport that is known to count is in reach

      # Over 200 ft, with no registration number.
      - when: only_receives
        verdict: info
        cite: § 1.923(d)
        message: "{height} is over {notice_above}, but the site only receives, so the filing needs no number for it"
        because: any duty to register the structure is its owner's
      - when: given(asr_number)
        verdict: review
        cite: § 1.923(d)
        message: "{height} needs registration under § 17.7, and {asr_number} is not a registration number"
        because: the structure is over {notice_above}, and what is given does not show that it is registered
        remedy: A Form 854 file number will do for filing, but the seven-digit registration number is needed for grant.
      - verdict: review
        cite: (a)
        message: "{height} is over {notice_above}, and no registration number is given"
        because: a structure this tall must be registered unless it is exempt
        remedy: >
          {heights_agree.confirm_first} Notify the FAA, register the structure and give its `asr_number`, or show that it is exempt (§ 1.923(d)).
          For a short mast on a building, give `structure_type` and `support_height_m`.
    notes:
      - when: slopes_matter and not airport_slopes.tested and not registered
        text: Near an airport or heliport a lower structure may need notice too (§ 17.7(b)). That was not checked.
      - {when: heights_agree.conflict, text: "The site's heights contradict each other, and the greatest was used."}
      - {notes_of: airport_slopes}
      - when: through and given(asr_number) and not registered
        text: "{asr_number} is not a registration number, which has seven digits. A Form 854 file number will do until grant."
      - when: through and given(granted_on) and not (registered or only_receives)
        text: The license may rest on shielding, or be older than the runway. Its public record shows neither.
      - when: known(airport_slopes.sea_lanes) and not (through or registered)
        text: It may need notice if {airport_slopes.sea_lanes} has marked sea lanes, which the data does not show.
      - when: height > exempt_up_to and exempt and not registered
        text: The exemption is lost if the antenna raises an antenna structure that is already there.
      - when: country != "US"
        text: The country is given as {country}, but the point is on US land.
    map:
      - {map_of: airport_slopes}
    examples:
      - {given: {sites: [{structure_height_ft: 200}]}, expect: {tallest_antenna: 0, notice_above: 60.96, exempt_up_to: 6.1, verdict: pass}}
      - {given: {sites: [{structure_height_m: 61}]}, expect: {verdict: review}}
      - {given: {granted_on: 2010-01-04, sites: [{structure_height_m: 61}]}, expect: {height: 60.96, verdict: pass}, source: ULS license WPOL304}
      - {given: {granted_on: 2010-01-04, sites: [{structure_height_m: 61.1}]}, expect: {verdict: review}}
      - name: at the slope, as ULS license WQWH564 is
        given: {granted_on: 2015-08-24, sites: [&lakeview {lat: 42-11-30.1 N, lon: 120-20-46.4 W, ground_elevation_m: 1460.4, structure_height_m: 30.5}]}
        expect: {verdict: pass}
      - {given: {sites: [*lakeview]}, expect: {verdict: review}}
      - {given: {sites: [{structure_height_m: 100.6, asr_number: 1236604}]}, expect: {verdict: pass}, source: ULS license WPUH800}
      - {given: {sites: [{structure_height_m: 61, asr_number: "9999999"}]}, expect: {verdict: review}}
      - {given: {sites: [{structure_height_m: 61, asr_number: "1111111"}]}, expect: {verdict: review}}
      - {given: {sites: [{structure_height_m: 61, asr_number: "1000000"}]}, expect: {verdict: review}}
      - name: a mast on a building, exactly on the limit
        given: {sites: [{structure_type: B, support_height_m: 61, structure_height_m: 67.1}]}
        expect: {added_height: 6.1, verdict: pass}
      - given: {sites: [{structure_type: Building with Mast, support_height_m: 61, structure_height_m: 67.11}]}
        expect: {added_height: 6.11, verdict: review}
      - name: an antenna that raises a tower
        given: {sites: [{structure_type: LTOWER, support_height_m: 60, structure_height_m: 61}]}
        expect: {verdict: review}
      - name: with no overall height, what is added is not known
        given: {sites: [{structure_type: B, support_height_m: 70}]}
        expect: {height: 70, verdict: review}
      - {given: {sites: [{structure_height_m: 90, receive_only: yes}]}, expect: {verdict: info}}
      - given: {sites: [{structure_height_m: 90, receive_only: yes}], transmitters: [{frequency_mhz: 460}]}
        expect: {verdict: review}
      - name: through the slope
        given: {sites: [&bedford {lat: 38.828389, lon: -86.418056, ground_elevation_m: 210.3, structure_height_m: 48.1}]}
        expect: {airport: Virgil I Grissom Municipal Airport (BFR), runway_distance: 2209 ± 20, above_surface: 19.4 ± 1.5, verdict: review}
        source: ULS license KYP38, measured from the FAA's runway data of April 2026
      - {given: {sites: [{<<: *bedford, asr_number: 1032304}]}, expect: {verdict: pass}}
      - {given: {sites: [{<<: *bedford, receive_only: yes}]}, expect: {verdict: info}}
      - {given: {sites: [{<<: *bedford, structure_type: B, support_height_m: 42}]}, expect: {verdict: pass}}
      - {given: {sites: [{<<: *bedford, ground_elevation_m: 300, structure_height_m: 6.1}]}, expect: {verdict: pass}}
      - {given: {sites: [{<<: *bedford, ground_elevation_m: 300, structure_height_m: 6.11}]}, expect: {verdict: review}}
      - name: under the slope
        given: {sites: [{lat: 27.886, lon: -97.238083, ground_elevation_m: 5.6, structure_height_m: 21}]}
        expect: {runway_distance: 3934 ± 20, above_surface: -16.8 ± 1, verdict: pass}
        source: ULS license WPQQ903, measured from the FAA's runway data of April 2026
      - name: the ground matters only within reach of an airport
        given: {sites: [{lat: 38.828389, lon: -86.418056, structure_height_m: 48.1}]}
        expect: {verdict: undetermined}
      - {given: {sites: [{lat: 38.828389, lon: -86.418056, structure_height_m: 48.1, asr_number: 1032304}]}, expect: {verdict: pass}}
      - {given: {sites: [{lat: 38.5, lon: -98.5, structure_height_m: 48.1}]}, expect: {verdict: pass}}
      - {given: {sites: [{lat: 38.828389, structure_height_m: 48.1}]}, expect: {verdict: undetermined}}
      - name: the data has no elevation for Olancha's airstrip
        given: {sites: [{lat: 36.26, lon: -118.0, ground_elevation_m: 1130, structure_height_m: 20}]}
        expect: {verdict: undetermined}
      - name: Los Angeles is not in Canada
        given: {sites: [{lat: 34.05, lon: -118.24, country: CA, structure_height_m: 150}]}
        expect: {verdict: review}
      - name: Windsor is
        given: {sites: [{lat: 42.3, lon: -83.02, country: CA, structure_height_m: 150}]}
        expect: {verdict: none}
