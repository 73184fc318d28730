# Asterisk's cdr_csv, 16 to 21 columns, and the sample template of cdr_custom. The quotes are read leniently, as
# FreeSWITCH can imitate cdr_csv.
syntax: unescaped-quotes
most_fields: 21
habits: [extensions, epoch-in-call-id]
fields:
  call_id: 6  # With no uniqueid, the channel is what tells calls apart.
  account_code: 1
  calling: 2
  called: 3
  in_channel: 6
  out_channel: 7
  dial_string: 9
  start_time: 10
  answer_time: 11
  duration: 14
optional: [call_id]

# A row is a pair of channels. The two halves of a Local channel are one path through the PBX.
part: bridge
channels: {device_after: "/", device_before: "-", serial_digits: 8, halves: [";1", ";2"]}

# A call that was not answered can still have an answer time and billsec. Under any other word, such as a hang-up
# cause, the answer time decides.
answered: {15: ANSWERED}
unanswered: {15: [NO ANSWER, BUSY, FAILED, CONGESTION, CANCEL, UNKNOWN]}

records:
  # The flag OMIT, in cdr_csv and in cdr_custom. A database writes it as 1.
  - when: {14: "[0-9-]*", 16: [OMIT, "1"]}
    is: not-a-call
    fields: {call_id: {column: 17, else: 6}}
  - when: {14: "[A-Z]*", 13: "[0-9-]*", 15: [OMIT, "1"]}
    is: not-a-call

  - widths: [18, 21]
    when: {14: "[0-9-]*"}
    fields: {call_id: {column: 17, else: 6}}

  # Here column 17 is either uniqueid or userfield.
  - widths: [17, 20]
    when: {14: "[0-9-]*", 17: "*[0-9][0-9][0-9][0-9][0-9][0-9][0-9][0-9][0-9].[0-9]*"}
    fields: {call_id: 17}

  # cdr_custom
  - when: {14: "[A-Z]*", 13: "[0-9-]*", 9: "[0-9]*:*"}
    fields:
      call_id: {column: 17, else: 5}
      account_code: 16
      in_channel: 5
      out_channel: 6
      dial_string: 8
      start_time: 9
      answer_time: 10
      duration: 13
    answered: {14: ANSWERED}
    unanswered: {14: [NO ANSWER, BUSY, FAILED, CONGESTION, CANCEL, UNKNOWN]}

  - when: {15: "[A-Z]*"}
