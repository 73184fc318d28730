# Bellcore AMA Format (GR-1100). The columns are what the decoder finds in a record's structure and modules.
syntax: baf
durations: mmmmsst
fields:
  call_id: id
  answer_time: connect_time
  duration: elapsed
  calling: originating
  called: terminating
  oli: oli
  lrn: lrn
  cic: cic
  trunk: trunk
answered: {answer: "0"}

records:
  - when: {state: error}
    is: damaged
  - when: {state: [tracer, test]}
    is: not-a-call
  - when: {state: call, call_type: ["110", "134"]}
    fields: {direction: {value: originating}}
  - when: {state: call, call_type: "141"}
    fields: {direction: {value: originating}, called: {column: dialed, else: terminating}}
  - when: {state: call, call_type: ["119", "066", "720"]}
    fields: {direction: {value: terminating}}
  - when: {state: call, call_type: "142"}
    fields: {called: {column: dialed, else: terminating}}
  - when: {state: call, call_type: ["001", "006"]}
