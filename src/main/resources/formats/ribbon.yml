# Ribbon (Sonus) accounting files. A call's start is its set-up, so the answer is so many ticks later.
delimiter: ","
times: MM/dd/yyyy HH:mm:ss.S
durations: hundredths
fields:
  call_id: [2, 3]
  start_time: [6, 7]
optional: [in_channel, out_channel]

records:
  - when: {1: STOP}
    fields: {answer_delay: 10, duration: 14, calling: 20, called: 21, in_channel: 34, out_channel: 68}
  - when: {1: ATTEMPT}
    is: unanswered
    fields: {calling: 17, called: 18, in_channel: 31, out_channel: 58}
  - when: {1: [START, INTERMEDIATE, REBOOT, SWITCHOVER, SW_CHANGE]}
    is: not-a-call

  # The file's header, and its trailer. A time stamp, which may have commas, stands before the trailer's words.
  - when: {1: "Sonus Networks*"}
    is: not-a-call
  - when: {1: "*File administratively closed*"}
    is: trailer
  - when: {2: "*File administratively closed*"}
    is: trailer
  - when: {3: "*File administratively closed*"}
    is: trailer
