package tollbook.operations.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.AccessBiller;
import tollbook.cdr.call.Direction;
import tollbook.config.Configuration;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.CodePattern;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.TariffVersion;
import tollbook.config.tariff.TrunkRoute;
import tollbook.rating.result.AccessMeter;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatingDictionary;
import tollbook.rating.result.RetailMeter;
import tollbook.store.history.StoredBlock;

/**
 * Selects the calls behind the invoice lines that have a given code.
 *
 * @param patterns the retail usage codes to select; empty for all
 * @param elements the access rate elements to select
 */
public record CodeFilter(List<CodePattern> patterns, List<AccessElement> elements) {
    public static final CodeFilter ANY = new CodeFilter(List.of(), List.of());

    /** An access rate element in one direction. */
    record AccessElement(Direction direction, AccessRules.RateElement element) {}

    /**
     * The filter for a code, which may end in a star. An adjustment's code selects the calls of the code that it
     * corrects. An allowance's code selects the calls that the allowance covers.
     */
    public static CodeFilter of(String code, Configuration configuration) {
        CodePattern asked =
                new CodePattern(InvoiceCode.parse(code).withoutAdjustment().text());
        List<CodePattern> patterns = new ArrayList<>(List.of(asked));
        List<AccessElement> elements = new ArrayList<>();
        for (TariffVersion version : configuration.tariffs().values().stream()
                .flatMap(tariff -> tariff.versions().stream())
                .toList()) {
            version.allMonthRules()
                    .filter(rule -> asked.matches(rule.code()))
                    .forEach(rule -> patterns.addAll(rule.filter().covers()));
            for (Direction direction : List.of(Direction.ORIGINATING, Direction.TERMINATING)) {
                Stream.ofNullable(version.access())
                        .flatMap(rules -> rules.elements().stream())
                        .filter(element -> asked.matches(AccessBiller.codeOf(direction, element)))
                        .forEach(element -> elements.add(new AccessElement(direction, element)));
            }
        }
        return new CodeFilter(patterns.stream().distinct().toList(), elements);
    }

    /**
     * The rows of a block that match, or null if nothing is filtered. The jurisdiction does not narrow access calls,
     * because access minutes get their jurisdiction from the month's factors and not call by call.
     */
    @Nullable
    BitSet matchingRows(StoredBlock block, String jurisdiction) {
        if (patterns.isEmpty() && jurisdiction.isEmpty()) {
            return null;
        }
        BitSet rows = new BitSet();
        RatingDictionary dictionary = block.dictionary();
        ChargeColumns retail = block.rated().retail;
        BitSet wantedMeters = matchingMeters(dictionary.meters(), jurisdiction);
        for (int i = 0; i < retail.count; i++) {
            if (wantedMeters.get((int) retail.meter[i])) {
                rows.set((int) retail.row[i]);
            }
        }
        ChargeColumns access = block.rated().access;
        for (int i = 0; i < access.count && !elements.isEmpty(); i++) {
            AccessMeter meter = dictionary.accessMeters().get((int) access.meter[i]);
            TrunkRoute route = dictionary.trunkOf(access.payer[i]).route();
            if (access.quantity[i] > 0
                    && elements.stream()
                            .anyMatch(wanted -> wanted.direction == meter.direction()
                                    && AccessMeter.Measure.of(wanted.element) == meter.measure()
                                    && wanted.element.routes().contains(route))) {
                rows.set((int) access.row[i]);
            }
        }
        return rows;
    }

    private BitSet matchingMeters(List<RetailMeter> meters, String jurisdiction) {
        BitSet matching = new BitSet();
        for (int id = 0; id < meters.size(); id++) {
            RetailMeter meter = meters.get(id);
            if ((jurisdiction.isEmpty() || meter.jurisdiction().label().equals(jurisdiction))
                    && (patterns.isEmpty() || CodePattern.anyMatches(patterns, InvoiceCode.parse(meter.code())))) {
                matching.set(id);
            }
        }
        return matching;
    }
}
