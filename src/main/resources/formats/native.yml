# Tollbook's own CSV.
habits: [hand-written]
fields:
  call_id: call_id
  answer_time: answer_time
  duration: duration
  calling: calling
  called: called
  service: service
  supplier: supplier
  billed: billed
  oli: oli
  direction: direction
  cic: cic
  trunk: trunk
  lrn: lrn
optional: [service, supplier, billed, oli, direction, cic, trunk, lrn]
