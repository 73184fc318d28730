<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes each call as its X-Plan header says: kind, milliseconds of ringing, milliseconds of talk. -->
<scenario name="callee">
  <recv request="INVITE" rrs="true">
    <action>
      <ereg search_in="hdr" header="X-Plan:" regexp="busy" assign_to="busy"/>
      <ereg search_in="hdr" header="X-Plan:" regexp="cancelled" assign_to="cancelled"/>
      <ereg search_in="hdr" header="X-Plan:" regexp="callee-ends" assign_to="callee_ends"/>
      <ereg search_in="hdr" header="X-Plan:" regexp="([0-9]+) ([0-9]+)" assign_to="match,ring_text,talk_text"/>
      <todouble assign_to="ring" variable="ring_text"/>
      <todouble assign_to="talk" variable="talk_text"/>
      <ereg search_in="hdr" header="To:" regexp="sip:([0-9]+)" assign_to="match,called"/>
      <ereg search_in="hdr" header="From:" regexp="[^ ].*" assign_to="caller"/>
      <!-- A CANCEL has only the proxy's Via, and the 487 needs the caller's too. -->
      <ereg search_in="hdr" header="Via:" occurrence="2" regexp="[^ ].*" assign_to="caller_via"/>
    </action>
  </recv>
  <nop test="busy" next="busy"/>
  <send test="cancelled" next="await_cancel"><![CDATA[
    SIP/2.0 180 Ringing
    [last_Via:]
    [last_From:]
    [last_To:];tag=callee[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>
  <pause variable="ring"/>
  <!-- Lest the 200 overtake the 180 in the proxy. -->
  <pause milliseconds="300"/>
  <send retrans="500"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=callee[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    [last_Record-Route:]
    Contact: <sip:[$called]@[local_ip]:[local_port]>
    Content-Length: 0

  ]]></send>
  <recv request="ACK" test="callee_ends" next="hang_up"/>

  <label id="talking"/>
  <recv request="INVITE" optional="true" next="reinvite"/>
  <recv request="BYE"/>
  <send next="end"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>

  <label id="reinvite"/>
  <send retrans="500"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:[$called]@[local_ip]:[local_port]>
    Content-Length: 0

  ]]></send>
  <recv request="ACK" next="talking"/>

  <label id="hang_up"/>
  <pause variable="talk"/>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    [routes]
    From: <sip:[$called]@[local_ip]>;tag=callee[call_number]
    To: [$caller]
    Call-ID: [call_id]
    CSeq: 1 BYE
    Max-Forwards: 70
    Content-Length: 0

  ]]></send>
  <recv response="200" next="end"/>

  <label id="busy"/>
  <send retrans="500"><![CDATA[
    SIP/2.0 486 Busy Here
    [last_Via:]
    [last_From:]
    [last_To:];tag=callee[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>
  <recv request="ACK" next="end"/>

  <label id="await_cancel"/>
  <recv request="CANCEL"/>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=callee[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>
  <!-- Lest the 487 overtake the proxy's own answer to the CANCEL. -->
  <pause milliseconds="300"/>
  <send retrans="500"><![CDATA[
    SIP/2.0 487 Request Terminated
    [last_Via:]
    Via: [$caller_via]
    [last_From:]
    [last_To:];tag=callee[call_number]
    [last_Call-ID:]
    CSeq: 1 INVITE
    Content-Length: 0

  ]]></send>
  <recv request="ACK"/>

  <label id="end"/>
  <nop/>
</scenario>
