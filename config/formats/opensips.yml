# An example of a format of your own; docs/formats.md explains each key.
#
# OpenSIPS accounting in CDR mode, written by db_flatstore. The numbers are not core columns: this site logs two
# extras, the caller and the callee. With more extras, the last columns move along.
#
#   1 method | 2 from_tag | 3 to_tag | 4 callid | 5 sip_code | 6 sip_reason | 7 time
#   | 8 caller | 9 callee | 10 setuptime | 11 created | 12 duration | 13 ms_duration
delimiter: "|"
most_fields: 13
times: epoch-seconds
durations: milliseconds
fields:
  call_id: 4
  answer_time: 7
  calling: 8
  called: 9
  duration: 13
answered: {5: "2??"}

records:
  - when: {1: INVITE}
  - when: {1: [ACK, BYE, CANCEL]}
    is: not-a-call
