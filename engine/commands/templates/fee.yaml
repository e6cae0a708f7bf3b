# A filing whose fee is to be checked. Replace each value, and delete what does not apply.
format: 1
id: my-application
filed_on: 2024-03-04      # picks the fee schedule; left out, today
form: 601
service: MC               # the ULS radio service code, or its name
purpose: new              # or modification, renewal, assignment, transfer, lease, sta, ...
# major: true             # for a modification
# cmrs: true              # a commercial mobile radio service
# call_signs: [KXX123]
# expires_on: 2024-04-30  # for a renewal
# waiver: true            # it asks for a waiver of a rule
applicant:
  name: Example Harbor Pilots
  type: business          # or government, nonprofit, individual
  frn: "0001234566"
payment:                  # leave this out to be told the amount due
  paid_on: 2024-03-05
  amount: 505.00
  # lines:                # or list the lines of Form 159, each with its total
  #   - {code: PBMM, quantity: 1, amount: 140.00}
