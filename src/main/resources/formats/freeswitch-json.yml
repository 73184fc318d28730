# FreeSWITCH's mod_json_cdr. A leg gets a new callflow at each transfer, and the newest stands first. So the last has
# the caller, and the number as it was dialed.
syntax: json
json:
  marker: ['"core-uuid"', '"channel_data"', '"callflow"']
  url_encoded: [variables]
times: epoch-seconds
habits: [extensions]
fields:
  call_id: variables/uuid
  start_time: variables/start_epoch
  answer_time: variables/answer_epoch
  duration: variables/billsec
  calling: callflow[last]/caller_profile/caller_id_number
  called: callflow[last]/caller_profile/destination_number
  account_code: variables/accountcode
  in_channel: variables/channel_name
  out_channel: variables/bridge_channel
  in_leg: variables/uuid
  out_leg:
    column: variables/bridge_uuid
    else: callflow[1]/caller_profile/originatee/originatee_caller_profiles[1]/uuid

records:
  # A B leg names the leg that had it dialed, in a variable or in its first profile.
  - when: {variables/uuid: "?*", variables/answer_epoch: "[0-9]*", variables/originating_leg_uuid: "?*"}
    part: dialed-leg
    fields: {out_leg: variables/originating_leg_uuid, in_channel: remove, out_channel: variables/channel_name}
  - when:
      variables/uuid: "?*"
      variables/answer_epoch: "[0-9]*"
      callflow[last]/caller_profile/originator/originator_caller_profiles[last]/uuid: "?*"
    part: dialed-leg
    fields:
      out_leg: callflow[last]/caller_profile/originator/originator_caller_profiles[last]/uuid
      in_channel: remove
      out_channel: variables/channel_name

  # An A leg that dialed an outside number keeps it, wherever the leg is transferred later.
  - when:
      variables/uuid: "?*"
      variables/answer_epoch: "[0-9]*"
      callflow[last]/caller_profile/destination_number: "*[0-9][0-9][0-9][0-9][0-9][0-9][0-9]*"
    part: leg

  # One that dialed a short code went where the dial plan sent it.
  - when: {variables/uuid: "?*", variables/answer_epoch: "[0-9]*"}
    part: leg
    fields:
      called: callflow[1]/caller_profile/destination_number
      dialed: callflow[last]/caller_profile/destination_number
