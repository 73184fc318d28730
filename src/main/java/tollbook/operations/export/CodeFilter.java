package tollbook.operations.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.AccessBiller;
import tollbook.billing.usage.RatedCallFacts;
import tollbook.cdr.call.Direction;
import tollbook.config.Configuration;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.ChargeFilter;
import tollbook.config.tariff.CodePattern;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.MonthRule;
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
public record CodeFilter(
        List<CodePattern> patterns,
        List<AccessElement> elements,
        @Nullable RuleCalls ofRules) {
    public static final CodeFilter ANY = new CodeFilter(List.of(), List.of(), null);

    /** The calls that the month's rules with the code cover, under each tariff. */
    record RuleCalls(Configuration configuration, Map<String, List<ChargeFilter>> byTariff) {
        void addTo(BitSet rows, StoredBlock block, String jurisdiction) {
            RatingDictionary dictionary = block.dictionary();
            ChargeColumns retail = block.rated().retail;
            RatedCallFacts facts =
                    new RatedCallFacts(configuration, block.calls(), block.rated(), dictionary.ratePeriods());
            for (int i = 0; i < retail.count; i++) {
                RetailMeter meter = dictionary.meters().get((int) retail.meter[i]);
                RatedCallFacts call = facts.at((int) retail.row[i]);
                if (isOf(jurisdiction, meter)
                        && byTariff
                                .getOrDefault(
                                        dictionary
                                                .lines()
                                                .get((int) retail.payer[i])
                                                .subscription()
                                                .tariff(),
                                        List.of())
                                .stream()
                                .anyMatch(filter -> filter.covers(InvoiceCode.parse(meter.code()))
                                        && filter.calls().matches(call))) {
                    rows.set((int) retail.row[i]);
                }
            }
        }
    }

    /** An access rate element in one direction. */
    record AccessElement(Direction direction, AccessRules.RateElement element) {}

    /**
     * The filter for a code, which may end in a star. An adjustment's code selects the calls of the code that it
     * corrects. The code of a month's rule selects the charged calls that it covers.
     */
    public static CodeFilter of(String code, Configuration configuration) {
        CodePattern asked =
                new CodePattern(InvoiceCode.parse(code).withoutAdjustment().text());

        List<AccessElement> elements = new ArrayList<>();
        for (TariffVersion version : configuration.tariffs().values().stream()
                .flatMap(tariff -> tariff.versions().stream())
                .toList()) {

            for (Direction direction : List.of(Direction.ORIGINATING, Direction.TERMINATING)) {
                Stream.ofNullable(version.access())
                        .flatMap(rules -> rules.elements().stream())
                        .filter(element -> asked.matches(AccessBiller.codeOf(direction, element)))
                        .forEach(element -> elements.add(new AccessElement(direction, element)));
            }
        }
        Map<String, List<ChargeFilter>> byTariff = new HashMap<>();
        configuration
                .tariffs()
                .forEach((id, tariff) -> byTariff.put(
                        id,
                        tariff.versions().stream()
                                .flatMap(TariffVersion::allMonthRules)
                                .filter(rule -> asked.matches(rule.code()))
                                .map(MonthRule::filter)
                                .distinct()
                                .toList()));
        byTariff.values().removeIf(List::isEmpty);
        return new CodeFilter(
                List.of(asked), elements, byTariff.isEmpty() ? null : new RuleCalls(configuration, byTariff));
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
        if (ofRules != null) {
            ofRules.addTo(rows, block, jurisdiction);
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
            if (isOf(jurisdiction, meter)
                    && (patterns.isEmpty() || CodePattern.anyMatches(patterns, InvoiceCode.parse(meter.code())))) {
                matching.set(id);
            }
        }
        return matching;
    }

    private static boolean isOf(String jurisdiction, RetailMeter meter) {
        return jurisdiction.isEmpty() || meter.jurisdiction().label().equals(jurisdiction);
    }
}
