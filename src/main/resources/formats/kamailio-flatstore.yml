# The rows that Kamailio's acc module writes through db_flatstore, with the extras of the stock configuration.
#
#   1 method | 2 from_tag | 3 to_tag | 4 callid | 5 sip_code | 6 sip_reason | 7 time
#   | 8 src_user | 9 src_domain | 10 src_ip | 11 dst_ouser | 12 dst_user | 13 dst_domain
#
# OpenSIPS in CDR mode may write 13 columns too, so each kind of record asks for an address in column 10.
syntax: unquoted
delimiter: "|"
most_fields: 13
times: epoch-seconds
habits: [extensions]
fields:
  call_id: 4
  answer_time: 7
  calling: 8
  called: {column: 12, else: 11}  # A caller can put any number in To. The request's URI is what is routed.
  dialed: 11
  in_leg: 2
  out_leg: 3

records:
  - widths: [13]
    when: {1: INVITE, 5: "2[0-9][0-9]", 4: "?*", 10: "*[.:]*[.:]*"}
    part: start
  - widths: [13]
    when: {1: INVITE, 5: "[3-6][0-9][0-9]", 10: "*[.:]*[.:]*"}
    is: unanswered
  # A challenged BYE is sent again. Any other ends the call, even if it fails.
  - widths: [13]
    when: {1: BYE, 5: ["401", "407"], 10: "*[.:]*[.:]*"}
    is: not-a-call
  - widths: [13]
    when: {1: BYE, 5: "[2-6][0-9][0-9]", 4: "?*", 10: "*[.:]*[.:]*"}
    part: stop
  - widths: [13]
    when: {1: INVITE, 5: "1[0-9][0-9]", 10: "*[.:]*[.:]*"}
    is: not-a-call
  - widths: [13]
    when:
      1: [ACK, CANCEL, INFO, KDMQ, MESSAGE, NOTIFY, OPTIONS, PRACK, PUBLISH, REFER, REGISTER, SUBSCRIBE, UPDATE]
      10: "*[.:]*[.:]*"
    is: not-a-call
