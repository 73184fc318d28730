# Metaswitch CFS billing files. Each column is a path below the Call element.
syntax: xml
xml: {record: Call, marker: metaswitch.com/cfs/billing}
times: epoch-milliseconds
habits: [extensions]
fields:
  call_id: {column: "@correlator", else: "@seqnum"}
  start_time: {column: IcSeizeTime, else: CompleteTime}
  answer_time: ConnectTime
  end_time: {column: DisconnectTime, else: ReleaseTime}
  calling: {column: OrigParty/SubscriberAddr, else: OrigParty/CallingPartyAddr}
  called: {column: RoutingInfo/RequestedAddr, else: RoutingInfo/DestAddr}
  oli: OrigParty/@ani-ii
  in_channel: OrigParty/TrunkGroup/TrunkGroupId
  out_channel: TermParty/TrunkGroup/TrunkGroupId
  routed: RoutingInfo/DestAddr  # On an international call, only this may have the plus sign.
unanswered: {"@connected": "false"}

records:
  - when: {"@error": ["yes", "true"]}
    is: damaged
  - when: {"@testcall": "true"}
    is: not-a-call
  - is: call
