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
answered: {answer: ["0", "7"]}

# The answer indicators 1, 5 and 8 mean unanswered. No source says whether any other is billed, so no kind takes it.
records:
  - when: {state: error}
    is: damaged
  - when: {state: [tracer, test]}
    is: not-a-call

  # Structure 0028 has no called number and no elapsed time. The call type gives the one, and the call counts as 1 s.
  - when: {state: call, answer: "[01578]", structure: "0028", call_type: ["009", "033"]}
    fields:
      called: {column: call_type, values: {"009": "411", "033": "5551212"}}
      duration: {value: "10"}
  - when: {state: call, answer: "[01578]", call_type: "009", terminating: ""}
    fields: {called: {value: "411"}}

  # Whole calls.
  - when: {state: call, answer: "[01578]", call_type: ["110", "134"]}
    fields: {direction: {value: originating}}
  - when: {state: call, answer: "[01578]", call_type: "141"}
    fields: {direction: {value: originating}, called: {column: dialed, else: terminating}}
  - when: {state: call, answer: "[01578]", call_type: ["119", "066", "720"]}
    fields: {direction: {value: terminating}}
  - when: {state: call, answer: "[01578]", call_type: "142"}
    fields: {called: {column: dialed, else: terminating}}
  - when: {state: call, answer: "[01578]", call_type: ["001", "005", "006", "009", "033"]}

  # The first part of a long call.
  - when: {state: first-part, answer: "[01578]", call_type: ["110", "134"]}
    part: first
    fields: {direction: {value: originating}}
  - when: {state: first-part, answer: "[01578]", call_type: "141"}
    part: first
    fields: {direction: {value: originating}, called: {column: dialed, else: terminating}}
  - when: {state: first-part, answer: "[01578]", call_type: ["119", "066", "720"]}
    part: first
    fields: {direction: {value: terminating}}
  - when: {state: first-part, answer: "[01578]", call_type: "142"}
    part: first
    fields: {called: {column: dialed, else: terminating}}
  - when: {state: first-part, answer: "[01578]", call_type: ["001", "005", "006", "009", "033"]}
    part: first

  # Its later parts.
  - when: {state: next-part, answer: "[01578]", call_type: ["110", "134"]}
    part: next
    fields: {direction: {value: originating}}
  - when: {state: next-part, answer: "[01578]", call_type: "141"}
    part: next
    fields: {direction: {value: originating}, called: {column: dialed, else: terminating}}
  - when: {state: next-part, answer: "[01578]", call_type: ["119", "066", "720"]}
    part: next
    fields: {direction: {value: terminating}}
  - when: {state: next-part, answer: "[01578]", call_type: "142"}
    part: next
    fields: {called: {column: dialed, else: terminating}}
  - when: {state: next-part, answer: "[01578]", call_type: ["001", "005", "006", "009", "033"]}
    part: next
