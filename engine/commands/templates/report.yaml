# The reports that a licensee may owe. Replace each value, and delete what does not apply.
format: 1
id: my-report
filed_on: 2012-03-15
service: IG
cooperative_use:          # the yearly statement of non-profit cost sharing
  fiscal_year_end: 2011-12-31
  statement_filed_on: 2012-03-15   # leave this out to be told the due date
  audited: true
# A developmental renewal needed a report until May 2013:
# purpose: renewal
# developmental: true
# developmental_report:
#   final_objective: ...
#   results: ...
#   analysis: ...
#   published_reports: None
#   need_for_continuation: ...
#   hours_by_frequency: {451.8: 120}
