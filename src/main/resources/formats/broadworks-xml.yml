# BroadWorks accounting XML. It is read as the CSV is, so a call that comes in both is a duplicate.
syntax: xml
xml: {record: cdrData, marker: <broadWorksCDR}
times: yyyyMMddHHmmss.SSS
zone: UTC
habits: [extensions]
fields:
  call_id: headerModule/recordId/*  # The CSV has these parts in one column.
  start_time: basicModule/startTime
  answer_time: basicModule/answerTime
  end_time: basicModule/releaseTime
  calling: {column: basicModule/userNumber, else: basicModule/callingNumber}
  called: basicModule/calledNumber
  dialed: basicModule/dialedDigits
  out_channel: ipModule/route
  account_code: centrexModule/accountCode
answered: {basicModule/answerIndicator: "Yes*"}

records:
  - when: {headerModule/type: Normal, basicModule/direction: Originating}
  - when: {headerModule/type: Normal, basicModule/direction: Terminating}
    is: inbound
    fields:
      calling: basicModule/callingNumber
      called: {column: basicModule/userNumber, else: basicModule/calledNumber}
      in_channel: ipModule/route
      out_channel: remove
      dialed: remove
  - when: {headerModule/type: [Start, End, Long Duration, Failover]}
    is: not-a-call
