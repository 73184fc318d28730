package tollbook.cdr.unpack;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Records as switches write them. 1794927600 is 15:00:00 UTC on 17 November 2026. */
final class TestRecords {
    private TestRecords() {}

    static String kamailioLine(String id, String method, String code, String reason) {
        return "Nov 17 10:00:00 proxy kamailio[7]: NOTICE: acc [acc.c:287]: acc_log_request(): ACC: "
                + (code.startsWith("48") && method.equals("INVITE") ? "call missed" : "transaction answered")
                + ": timestamp=1794927600;method=" + method + ";from_tag=f;to_tag=t;call_id=" + id + ";code=" + code
                + ";reason=" + reason + ";src_user=3045300101;src_domain=example.net;src_ip=192.0.2.1"
                + ";dst_ouser=2125550199;dst_user=2125550100;dst_domain=example.net\n";
    }

    static String kamailioRow(String id, String method, String code, String reason) {
        return method + "|f|t|" + id + "|" + code + "|" + reason
                + "|1794927600|3045300101|example.net|192.0.2.1|2125550199|2125550100|example.net\n";
    }

    /** Received at 15:02:00, three seconds late, for a session of 90 seconds. */
    static String radius(String id, String status) {
        return """
                Tue Nov 17 15:02:00 2026
                \tAcct-Status-Type = %s
                \tAcct-Session-Id = "%s"
                \tUser-Name = "Ann \\"A = B\\" Lee"
                \tCalling-Station-Id = "3045300101"
                \tCalled-Station-Id = "2125550100"
                \tAcct-Session-Time = 90
                \tAcct-Delay-Time = 3
                \tTimestamp = 1794927720

                """.formatted(status, id);
    }

    /** A leg that rang for 5 seconds and lasted 60, with a callflow for each number, the newest first. */
    static String freeswitchLeg(String id, String... dialed) {
        String flows = Arrays.stream(dialed)
                .map(number -> "{\"caller_profile\":{\"caller_id_number\":\"+13045300101\",\"destination_number\":\""
                        + number + "\"}}")
                .collect(Collectors.joining(","));
        return "{\"core-uuid\":\"c\",\"variables\":{\"uuid\":\"" + id + "\",\"start_epoch\":\"1794927600\","
                + "\"answer_epoch\":\"1794927605\",\"billsec\":\"60\",\"note\":\"} \\\" {\"},\"callflow\":[" + flows
                + "]}";
    }
}
