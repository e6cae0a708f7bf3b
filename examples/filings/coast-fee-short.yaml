# A made-up filing. It pays the application fee and forgets the regulatory fee.
format: 1
id: A-17
filed_on: 2024-03-04
service: MC
purpose: new
applicant: {name: Example Harbor Pilots, type: business}
payment: {paid_on: 2024-03-05, amount: 105.00}
