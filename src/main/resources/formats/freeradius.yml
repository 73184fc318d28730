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
  # A Cisco gateway accounts for each leg of a call as a session. The legs share the conference id.
  - when: {Acct-Status-Type: Stop, h323-conf-id: "?*"}
    part: summary
    fields: {call_id: h323-conf-id}
  - when: {Acct-Status-Type: Start, h323-conf-id: "?*"}
    part: start
    fields: {call_id: h323-conf-id, duration: {value: "0"}}

  - when: {Acct-Status-Type: Stop, Acct-Unique-Session-Id: "?*"}
    part: summary
  - when: {Acct-Status-Type: Start, Acct-Unique-Session-Id: "?*"}
    part: start
    fields: {duration: {value: "0"}}

  # Each gateway counts its own sessions, so its address is part of the key.
  - when: {Acct-Status-Type: Stop, Acct-Session-Id: "?*"}
    part: summary
    fields:
      in_leg: {column: [NAS-IP-Address, NAS-IPv6-Address], else: NAS-Identifier}
  - when: {Acct-Status-Type: Start, Acct-Session-Id: "?*"}
    part: start
    fields:
      in_leg: {column: [NAS-IP-Address, NAS-IPv6-Address], else: NAS-Identifier}
      duration: {value: "0"}

  - when: {Acct-Status-Type: [Interim-Update, Alive, "Accounting-*", Failed, Cancel, "Tunnel-*", "Modem-*", "Subsystem-*"]}
    is: not-a-call
