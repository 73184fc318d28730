# The log lines of Kamailio's acc module, with the extras of the stock configuration.
syntax: key-value
key_value:
  after: ["ACC: transaction answered:", "ACC: call missed:", "ACC: request acknowledged:"]
  # The last two know a log in which no call has been made yet.
  marker: ["ACC: transaction answered:", "ACC: call missed:", "kamailio[", "<core> ["]
  refuse: {"log_write_cdr()": "a log of Kamailio's CDR mode, which has no fixed fields"}
  quotes: false  # The far end chooses the reason phrase, and must not hide the next pairs behind a quote.
times: epoch-seconds
habits: [extensions]
fields:
  call_id: call_id
  answer_time: timestamp
  calling: src_user
  called: {column: dst_user, else: dst_ouser}  # A caller can put any number in To. The request's URI is what is routed.
  dialed: dst_ouser
  in_leg: from_tag
  out_leg: to_tag

records:
  - when: {method: INVITE, code: "2[0-9][0-9]", call_id: "?*"}
    part: start
  - when: {method: INVITE, code: "[3-6][0-9][0-9]"}
    is: unanswered
  # A challenged BYE is sent again. Any other ends the call, even if it fails.
  - when: {method: BYE, code: ["401", "407"]}
    is: not-a-call
  - when: {method: BYE, code: "[2-6][0-9][0-9]", call_id: "?*"}
    part: stop
  - when: {method: INVITE, code: "1[0-9][0-9]"}
    is: not-a-call
  - when: {method: [ACK, CANCEL, INFO, KDMQ, MESSAGE, NOTIFY, OPTIONS, PRACK, PUBLISH, REFER, REGISTER, SUBSCRIBE, UPDATE]}
    is: not-a-call
