# Cisco Unified Communications Manager's flat files. Their width varies with the release, so columns go by name.
skip_leading: ["*INTEGER*VARCHAR*", "*VARCHAR*INTEGER*"]  # The row of types.
times: epoch-seconds
habits: [extensions]
companions: {numberPacketsSent: call quality data}
fields:
  call_id: pkid
  start_time: dateTimeOrigination
  answer_time: dateTimeConnect
  duration: duration
  calling: callingPartyNumber
  called: finalCalledPartyNumber
  dialed: originalCalledPartyNumber
  account_code: clientMatterCode
  in_channel: origDeviceName
  out_channel: destDeviceName
  in_leg: origLegCallIdentifier
  out_leg: destLegIdentifier
  forwarded_by: lastRedirectDn
part: bridge
optional: [account_code, in_channel, out_channel]
