# FreeSWITCH's mod_cdr_csv. No hang-up cause says whether a call was answered: only its answer_stamp does.
syntax: unescaped-quotes
most_fields: 18
habits: [extensions]
fields:
  calling: 2
  called: 3
optional: [account_code]

records:
  # The example template, and the compiled-in one, which is its first 13 columns.
  - widths: [11, 12, 13, 14, 15]
    when: {10: "[A-Z]*"}
    part: leg
    fields: {call_id: 11, account_code: 13, start_time: 5, answer_time: 6, duration: 9, in_leg: 11, out_leg: 12}

  # The asterisk template.
  - widths: [17, 18]
    when: {16: [OMIT, "1"]}
    is: not-a-call
  - widths: [17, 18]
    when: {15: "[A-Z]*"}
    fields: {call_id: 17, account_code: 1, in_channel: 6, out_channel: 7, start_time: 10, answer_time: 11, duration: 14}
