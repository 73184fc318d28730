# The export of FreePBX's CDR report. It has no answer time, so the ringing is the duration less billsec.
habits: [extensions, epoch-in-call-id]
channels: {device_after: "/", device_before: "-", serial_digits: 8, halves: [";1", ";2"]}
part: bridge
fields:
  call_id: uniqueid
  start_time: calldate
  total_duration: duration
  duration: billsec
  calling: src
  called: dst
  account_code: accountcode
  in_channel: channel
  out_channel: dstchannel
  dial_string: lastdata
optional: [account_code, amaflags]
answered: {disposition: ANSWERED}

records:
  - when: {amaflags: ["1", OMIT]}
    is: not-a-call
  - is: call
