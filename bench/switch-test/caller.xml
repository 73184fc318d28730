<?xml version="1.0" encoding="UTF-8"?>
<!-- Places each call of calls.csv, and logs what happens to it as: Call-ID, calling, called, event, time.
     The X-Plan header tells the callee its part. No call has media. -->
<scenario name="caller">
  <nop>
    <action>
      <assignstr assign_to="kind" value="[field0]"/>
      <ereg search_in="var" variable="kind" regexp="^cancelled$" assign_to="cancelled"/>
      <ereg search_in="var" variable="kind" regexp="^callee-ends$" assign_to="callee_ends"/>
      <ereg search_in="var" variable="kind" regexp="^reinvited$" assign_to="reinvited"/>
      <assignstr assign_to="ring_text" value="[field3]"/>
      <todouble assign_to="ring" variable="ring_text"/>
      <assignstr assign_to="talk_text" value="[field4]"/>
      <todouble assign_to="half_talk" variable="talk_text"/>
      <divide assign_to="half_talk" value="2"/>
      <log message="[call_id] [field1] [field2] placed [timestamp]"/>
    </action>
  </nop>
  <send retrans="500"><![CDATA[
    INVITE sip:[field2]@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=z9hG4bK-[pid]-[call_number]-first
    From: <sip:[field1]@[local_ip]>;tag=caller[call_number]
    To: <sip:[field2]@[remote_ip]>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Max-Forwards: 70
    Contact: <sip:[field1]@[local_ip]:[local_port]>
    X-Plan: [field0] [field3] [field4]
    Content-Length: 0

  ]]></send>
  <recv response="100" optional="true"/>
  <recv response="486" optional="true" next="refused">
    <action><log message="[call_id] [field1] [field2] busy [timestamp]"/></action>
  </recv>
  <recv response="180" test="cancelled" next="cancel"/>
  <recv response="200" rrs="true">
    <action><log message="[call_id] [field1] [field2] answered [timestamp]"/></action>
  </recv>
  <send test="callee_ends" next="await_bye"><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    [routes]
    From: <sip:[field1]@[local_ip]>;tag=caller[call_number]
    To: <sip:[field2]@[remote_ip]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Max-Forwards: 70
    Content-Length: 0

  ]]></send>
  <pause variable="half_talk" test="reinvited" next="reinvite"/>

  <label id="second_half"/>
  <pause variable="half_talk"/>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    [routes]
    From: <sip:[field1]@[local_ip]>;tag=caller[call_number]
    To: <sip:[field2]@[remote_ip]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 3 BYE
    Max-Forwards: 70
    Content-Length: 0

  ]]></send>
  <recv response="200" next="end">
    <action><log message="[call_id] [field1] [field2] ended [timestamp]"/></action>
  </recv>

  <label id="reinvite"/>
  <send retrans="500"><![CDATA[
    INVITE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    [routes]
    From: <sip:[field1]@[local_ip]>;tag=caller[call_number]
    To: <sip:[field2]@[remote_ip]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 2 INVITE
    Max-Forwards: 70
    Contact: <sip:[field1]@[local_ip]:[local_port]>
    Content-Length: 0

  ]]></send>
  <recv response="100" optional="true"/>
  <recv response="200">
    <action><log message="[call_id] [field1] [field2] reinvited [timestamp]"/></action>
  </recv>
  <send next="second_half"><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    [routes]
    From: <sip:[field1]@[local_ip]>;tag=caller[call_number]
    To: <sip:[field2]@[remote_ip]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 2 ACK
    Max-Forwards: 70
    Content-Length: 0

  ]]></send>

  <label id="await_bye"/>
  <recv request="BYE">
    <action><log message="[call_id] [field1] [field2] ended [timestamp]"/></action>
  </recv>
  <send next="end"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>

  <label id="cancel"/>
  <pause variable="ring"/>
  <send retrans="500"><![CDATA[
    CANCEL sip:[field2]@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=z9hG4bK-[pid]-[call_number]-first
    From: <sip:[field1]@[local_ip]>;tag=caller[call_number]
    To: <sip:[field2]@[remote_ip]>
    Call-ID: [call_id]
    CSeq: 1 CANCEL
    Max-Forwards: 70
    Content-Length: 0

  ]]></send>
  <recv response="200"/>
  <recv response="487">
    <action><log message="[call_id] [field1] [field2] cancelled [timestamp]"/></action>
  </recv>

  <label id="refused"/>
  <send><![CDATA[
    ACK sip:[field2]@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=z9hG4bK-[pid]-[call_number]-first
    From: <sip:[field1]@[local_ip]>;tag=caller[call_number]
    To: <sip:[field2]@[remote_ip]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Max-Forwards: 70
    Content-Length: 0

  ]]></send>

  <label id="end"/>
  <nop/>
</scenario>
