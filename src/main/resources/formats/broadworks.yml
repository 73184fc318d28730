# BroadWorks accounting CSV.
syntax: backslash
delimiter: ","
skip_leading: ["version=*"]
times: yyyyMMddHHmmss.SSS
zone: UTC
habits: [extensions]
fields:
  call_id: 1
  start_time: 10
  answer_time: 13
  end_time: 14
  calling: {column: 4, else: 7}  # The user pays, also for a call that is forwarded and shows another's number.
  called: 9
  dialed: 18
  out_channel: 24
  account_code: 34
optional: [in_channel, out_channel, account_code]
answered: {12: "Yes*"}

records:
  - when: {3: Normal, 6: Originating}
  - when: {3: Normal, 6: Terminating}
    is: inbound
    fields: {calling: 7, called: {column: 4, else: 9}, in_channel: 24, out_channel: remove, dialed: remove}
  - when: {3: [Start, End, Long Duration, Failover]}
    is: not-a-call
