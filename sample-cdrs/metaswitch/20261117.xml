<?xml version="1.0"?>
<File xmlns="http://www.metaswitch.com/cfs/billing/V1.0">
<CDRs>
<Call seqnum="7086" error="no" testcall="false" correlator="97086" connected="true">
 <OrigParty ani-ii="00"><CallingPartyAddr type="e164">+13044960110</CallingPartyAddr><TrunkGroup><TrunkGroupId>line7086</TrunkGroupId></TrunkGroup></OrigParty>
 <TermParty><TrunkGroup><TrunkGroupId>local</TrunkGroupId></TrunkGroup></TermParty>
 <RoutingInfo><RequestedAddr>7035550118</RequestedAddr></RoutingInfo>
 <IcSeizeTime>1794923279000</IcSeizeTime><ConnectTime>1794923284000</ConnectTime><DisconnectTime>1794923341000</DisconnectTime>
</Call>
<Call seqnum="7087" error="no" testcall="false" correlator="97087" connected="true">
 <OrigParty ani-ii="00"><CallingPartyAddr type="e164">+13044960110</CallingPartyAddr><TrunkGroup><TrunkGroupId>line7087</TrunkGroupId></TrunkGroup></OrigParty>
 <TermParty><TrunkGroup><TrunkGroupId>local</TrunkGroupId></TrunkGroup></TermParty>
 <RoutingInfo><RequestedAddr>2125550147</RequestedAddr></RoutingInfo>
 <IcSeizeTime>1794927830000</IcSeizeTime><ConnectTime>1794927835000</ConnectTime><DisconnectTime>1794928309000</DisconnectTime>
</Call>
<Call seqnum="7088" error="no" testcall="false" correlator="97088" connected="false">
 <OrigParty ani-ii="00"><CallingPartyAddr type="e164">+13044960110</CallingPartyAddr><TrunkGroup><TrunkGroupId>line7088</TrunkGroupId></TrunkGroup></OrigParty>
 <TermParty><TrunkGroup><TrunkGroupId>local</TrunkGroupId></TrunkGroup></TermParty>
 <RoutingInfo><RequestedAddr>8005550199</RequestedAddr></RoutingInfo>
 <IcSeizeTime>1794929722000</IcSeizeTime><ConnectTime></ConnectTime><DisconnectTime>1794929722000</DisconnectTime>
</Call>
<Call seqnum="7089" error="no" testcall="false" correlator="97089" connected="false">
 <OrigParty ani-ii="00"><CallingPartyAddr type="e164">+13044960110</CallingPartyAddr><TrunkGroup><TrunkGroupId>line7089</TrunkGroupId></TrunkGroup></OrigParty>
 <TermParty><TrunkGroup><TrunkGroupId>local</TrunkGroupId></TrunkGroup></TermParty>
 <RoutingInfo><RequestedAddr>3043590150</RequestedAddr></RoutingInfo>
 <IcSeizeTime>1794934319000</IcSeizeTime><ConnectTime></ConnectTime><DisconnectTime>1794934319000</DisconnectTime>
</Call>
<Call seqnum="7090" error="no" testcall="false" correlator="97090" connected="true">
 <OrigParty ani-ii="00"><CallingPartyAddr type="e164">+13044960110</CallingPartyAddr><TrunkGroup><TrunkGroupId>line7090</TrunkGroupId></TrunkGroup></OrigParty>
 <TermParty><TrunkGroup><TrunkGroupId>local</TrunkGroupId></TrunkGroup></TermParty>
 <RoutingInfo><RequestedAddr>3045380199</RequestedAddr></RoutingInfo>
 <IcSeizeTime>1794939002000</IcSeizeTime><ConnectTime>1794939007000</ConnectTime><DisconnectTime>1794939444000</DisconnectTime>
</Call>
<Call seqnum="7091" error="no" testcall="false" correlator="97091" connected="true">
 <OrigParty ani-ii="00"><CallingPartyAddr type="e164">+13044960110</CallingPartyAddr><TrunkGroup><TrunkGroupId>line7091</TrunkGroupId></TrunkGroup></OrigParty>
 <TermParty><TrunkGroup><TrunkGroupId>local</TrunkGroupId></TrunkGroup></TermParty>
 <RoutingInfo><RequestedAddr>3042570142</RequestedAddr></RoutingInfo>
 <IcSeizeTime>1794940487000</IcSeizeTime><ConnectTime>1794940492000</ConnectTime><DisconnectTime>1794940962000</DisconnectTime>
</Call>
<Call seqnum="7092" error="no" testcall="false" correlator="97092" connected="true">
 <OrigParty ani-ii="00"><CallingPartyAddr type="e164">+13044960110</CallingPartyAddr><TrunkGroup><TrunkGroupId>line7092</TrunkGroupId></TrunkGroup></OrigParty>
 <TermParty><TrunkGroup><TrunkGroupId>local</TrunkGroupId></TrunkGroup></TermParty>
 <RoutingInfo><RequestedAddr>3042570142</RequestedAddr></RoutingInfo>
 <IcSeizeTime>1794947225000</IcSeizeTime><ConnectTime>1794947230000</ConnectTime><DisconnectTime>1794947299000</DisconnectTime>
</Call>
<Call seqnum="7093" error="no" testcall="false" correlator="97093" connected="true">
 <OrigParty ani-ii="00"><CallingPartyAddr type="e164">+13044960110</CallingPartyAddr><TrunkGroup><TrunkGroupId>line7093</TrunkGroupId></TrunkGroup></OrigParty>
 <TermParty><TrunkGroup><TrunkGroupId>local</TrunkGroupId></TrunkGroup></TermParty>
 <RoutingInfo><RequestedAddr>3043590150</RequestedAddr></RoutingInfo>
 <IcSeizeTime>1794950479000</IcSeizeTime><ConnectTime>1794950484000</ConnectTime><DisconnectTime>1794950576000</DisconnectTime>
</Call>
</CDRs>
</File>
