# ATIS Exchange Message Interface, category 11: carrier access usage.
syntax: fixed-width
record_length: 210
times: yyMMdd HHmmss
durations: mmmmsst
optional: [lrn]

records:
  # A return code other than 00 says that the record was sent back. 80 is a duplicate; the others name a fault.
  - when: {1-6: "11[0-9][0-9][0-9][0-9]", 70-71: "80"}
    is: not-a-call
  - when: {1-6: "11[0-9][0-9][0-9][0-9]", 70-71: ["[1-9A-Z]*", "?[1-9A-Z]"]}
    is: damaged

  - when: {1-6: "11[0-9][0-9][0-9][0-9]", 40: ["1", "2"]}
    fields:
      answer_time: [7-12, 55-60]
      duration: 61-67
      calling: {column: 15-24, values: {"0000000000": ""}}
      called: 30-39
      direction: {column: 40, values: {1: originating, 2: terminating}}
      trunk: 41-44
      cic: 46-49
      lrn: {column: 172-181, values: {"0000000000": ""}}

  # A pack's header and trailer.
  - when: {1-6: "20[0-9][0-9][0-9][0-9]"}
    is: not-a-call
