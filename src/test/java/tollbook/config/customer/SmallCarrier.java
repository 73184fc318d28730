package tollbook.config.customer;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import tollbook.common.UsageException;
import tollbook.common.input.ConfigFiles;
import tollbook.config.Configuration;

/** A small carrier's configuration, to which a test adds the table that it is about. */
final class SmallCarrier {
    private static final String TARIFF = """
            id: small
            name: Small Telephone
            versions:
              - effective: 2026-01-01
                billing:
                  outages: {plan: {round_up_to: 1 d, ref: §1}}
                local_area: {exchanges: {WV/Alpha: [WV/Alpha]}}
                plans:
                  basic: {name: Basic, monthly: {term: {0: 20.00, 12: 18.00}}, local: flat, ref: §2}
                  party: {name: Party line, monthly: 9.00, ref: §2}
                  package:
                    name: Package
                    monthly: 40.00
                    ref: §2
                    features: [bundle]
                    toll: {rates: [{to: domestic, flat: true}]}
                toll_plans:
                  saver: {name: Saver, ref: §3, rates: [{to: domestic, per_call: 0.25}]}
                features:
                  waiting: {name: Call waiting, monthly: 3.00, ref: §4}
                  hunting: {name: Hunting, monthly: 2.00, ref: §4}
                  bundle: {name: Bundle, monthly: 4.00, includes: [waiting], ref: §4}
                services:
                  listing: {name: Listing, monthly: {quantity: {1-5: 1.50}}, ref: §5}
                  fiber: {name: Fiber, monthly: icb, ref: §5}
                one_time:
                  visit: {name: Visit, price: 60.00, ref: §6}
                access:
                  piu: {default: 50}
                  elements:
                    switching: {name: Switching, per: minute, intrastate: {originating: 0.01, ref: §7}}
              - effective: 2026-07-01
                billing: {late_charge: {percent: 1.5, ref: §1}}
                plans: {party: remove}
            """;

    private final Path root;
    private final ConfigFiles files;

    SmallCarrier(Path root) {
        this.root = root;
        files = new ConfigFiles(root);
        with("tariffs/small.yml", TARIFF);
        with("rate-centers.csv", """
                rate_center,lata,v,h,time_zone
                WV/Alpha,256,5900,1900,America/New_York
                WV/Beta,256,5930,1940,America/New_York
                """);
        with("numbering.csv", "prefix,rate_center,state,country\n304538,WV/Alpha,WV,US\n");
        with("accounts.csv", "account,name,bill_day\nA-1,Ann,15\nA-2,Bob,\n");
        with("lines.csv", "number,account,tariff,plan,end\n3045380101,A-1,small,basic,2026-11-30\n");
    }

    SmallCarrier with(String name, String text) {
        files.write(name, text);
        return this;
    }

    Configuration load() {
        return Configuration.load(root);
    }

    /** Asserts that loading fails with exactly one fault, at a location such as "lines.csv:3". */
    void assertOnlyFault(String location, String fault) {
        assertThatThrownBy(this::load)
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith("The configuration has 1 fault.")
                .hasMessageContaining(location + ": ")
                .hasMessageContaining(fault);
    }
}
