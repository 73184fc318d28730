# FreeRADIUS's detail files. Timestamp is when the server got the packet, and Acct-Delay-Time is how late that was.
syntax: key-value
key_value: {record: paragraph, marker: "Acct-Status-Type ="}
times: epoch-seconds
habits: [extensions]
fields:
  call_id: {column: Acct-Unique-Session-Id, else: Acct-Session-Id}
  end_time: Timestamp
  duration: Acct-Session-Time
  report_delay: Acct-Delay-Time
  calling: Calling-Station-Id
  called: Called-Station-Id

records:
  - when: {Acct-Status-Type: Stop, Acct-Session-Id: "?*"}
    part: summary
  - when: {Acct-Status-Type: Stop, Acct-Unique-Session-Id: "?*"}
    part: summary
  - when: {Acct-Status-Type: Start, Acct-Session-Id: "?*"}
    part: start
    fields: {duration: {value: "0"}}
  - when: {Acct-Status-Type: Start, Acct-Unique-Session-Id: "?*"}
    part: start
    fields: {duration: {value: "0"}}
  - when: {Acct-Status-Type: [Interim-Update, Alive, "Accounting-*", Failed, Cancel, "Tunnel-*", "Modem-*", "Subsystem-*"]}
    is: not-a-call
