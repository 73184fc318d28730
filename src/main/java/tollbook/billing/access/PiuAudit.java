package tollbook.billing.access;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.cdr.call.Direction;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Carrier;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.TariffVersion;
import tollbook.rating.result.AccessMeter;

/** Compares each carrier's reported PIU with the PIU that its calls' numbers show, and prices the difference. */
public final class PiuAudit {
    private static final Comparator<Carrier> CARRIER_ORDER = Comparator.comparingInt(Carrier::code)
            .thenComparing(Carrier::account)
            .thenComparing(Carrier::tariff)
            .thenComparingInt(Carrier::billDay);

    private final Configuration configuration;
    private final AccessUsage allUsage;
    private final YearMonth period;
    private final AccessUsage carrierUsage = new AccessUsage();

    /**
     * The audit of one carrier for one period.
     *
     * @param billedCents the sum of the carrier's access lines, under today's factors
     * @param atStakeCents how much more the carrier would pay if every reported PIU were the measured one; negative for
     *     less
     * @param partlyUnpriced whether some usage has no filed rate, and so is in neither amount
     */
    public record CarrierAudit(
            Carrier carrier,
            List<FactorAudit> factors,
            List<UnmeasuredFactor> unmeasured,
            long billedCents,
            long atStakeCents,
            boolean partlyUnpriced) {}

    /**
     * A factor that the calls' numbers cannot check: the PLU or the facility PIU.
     *
     * @param minutes those that the PLU makes local; null for the facility PIU
     */
    public record UnmeasuredFactor(
            String factor, AppliedFactor reported, @Nullable BigDecimal minutes) {}

    /**
     * The audit of one reported PIU, such as "piu-terminating".
     *
     * @param reported the carrier's figure, or the tariff's default
     * @param measuredPercent the interstate part of the minutes that show a jurisdiction, or null if no minutes do
     * @param atStakeCents how much more the carrier would pay if only this PIU were the measured one
     */
    public record FactorAudit(
            Direction direction,
            String factor,
            AppliedFactor reported,
            @Nullable Integer measuredPercent,
            Minutes minutes,
            long atStakeCents) {}

    /**
     * The minutes that one PIU is for, to two decimals.
     *
     * @param withJurisdiction the minutes whose numbers show a jurisdiction
     * @param interstate the minutes whose numbers show that they are interstate
     * @param splitByReportedPiu the minutes that the bill splits by the reported PIU, and not by call detail
     */
    public record Minutes(
            BigDecimal total, BigDecimal withJurisdiction, BigDecimal interstate, BigDecimal splitByReportedPiu) {}

    private PiuAudit(Configuration configuration, AccessUsage all, YearMonth period) {
        this.configuration = configuration;
        this.allUsage = all;
        this.period = period;
    }

    /** Audits each carrier that has traffic or facilities, in order of carrier code. */
    public static List<CarrierAudit> of(Configuration configuration, AccessUsage usage, YearMonth period) {
        Map<Carrier, PiuAudit> audits = new TreeMap<>(CARRIER_ORDER);
        usage.quantities()
                .forEach((key, quantity) -> audits.computeIfAbsent(
                                key.carrier(), carrier -> new PiuAudit(configuration, usage, period))
                        .carrierUsage
                        .add(key, quantity));
        for (Carrier carrier : configuration.access().carriers()) {
            PiuAudit audit = new PiuAudit(configuration, usage, period);
            if (audit.facilityPiu(carrier).isPresent()) {
                audits.putIfAbsent(carrier, audit);
            }
        }
        return audits.entrySet().stream()
                .map(entry -> entry.getValue().audit(entry.getKey()))
                .toList();
    }

    private CarrierAudit audit(Carrier carrier) {
        List<InvoiceLine> billed = price(Map.of());
        Map<String, List<AccessUsage.Key>> byFactor = carrierUsage.quantities().keySet().stream()
                .collect(Collectors.groupingBy(key -> FactorResolver.piuNameOf(key.meter())));
        List<FactorAudit> factors = byFactor.entrySet().stream()
                .map(entry -> audit(entry.getKey(), entry.getValue(), cents(billed)))
                .sorted(Comparator.comparing(FactorAudit::direction).thenComparing(FactorAudit::factor))
                .toList();
        Map<String, AppliedFactor> measured = new HashMap<>();
        factors.forEach(factor -> measured.putAll(substitute(factor.factor, factor.measuredPercent)));
        List<InvoiceLine> repriced = price(measured);
        boolean unpriced =
                List.of(billed, repriced).stream().flatMap(List::stream).anyMatch(line -> !line.isPriced());
        List<UnmeasuredFactor> unmeasured =
                Stream.concat(plu().stream(), facilityPiu(carrier).stream()).toList();
        return new CarrierAudit(carrier, factors, unmeasured, cents(billed), cents(repriced) - cents(billed), unpriced);
    }

    private Optional<UnmeasuredFactor> plu() {
        FactorResolver resolver = resolver(Map.of());
        List<AppliedSplit> splits = new ArrayList<>();
        AccessBiller.bill(carrierUsage, configuration.tariffs(), resolver, warning -> {}, splits::add);
        BigDecimal localMillis =
                splits.stream().map(split -> split.split().local()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return carrierUsage.quantities().keySet().stream()
                .sorted(Comparator.comparingInt(key -> -key.meter().versionDay()))
                .map(key ->
                        resolver.plu(key.carrier(), key.meter(), AccessBiller.rulesFor(key, configuration.tariffs())))
                .filter(plu -> plu.basis() != AppliedFactor.Basis.NOT_APPLIED)
                .findFirst()
                .map(plu -> new UnmeasuredFactor(AccessRules.PLU, plu, minutes(localMillis.longValue())));
    }

    /** Present if the period's bill charges the carrier's account for a service that this factor shares. */
    private Optional<UnmeasuredFactor> facilityPiu(Carrier carrier) {
        BillingMonth month = BillingMonth.of(period, carrier.billDay());
        int billDate = month.lastDay() + 1;
        for (AccountItems.RecurringOrder service : configuration
                .billingTables()
                .items()
                .getOrDefault(carrier.account(), AccountItems.NONE)
                .services()) {
            TariffVersion version =
                    configuration.tariff(service.order().tariff()).versionOn(Math.min(billDate, service.lastDay()));
            AccessRules rules = version == null
                    ? null
                    : version.rulesSharing(service.order().id());
            if (rules != null && service.firstDay() <= billDate && service.lastDay() >= month.firstDay()) {
                return Optional.of(new UnmeasuredFactor(
                        AccessRules.PIU_FACILITY,
                        FactorResolver.facilityPiu(configuration.access(), carrier.account(), month.lastDay(), rules),
                        null));
            }
        }
        return Optional.empty();
    }

    private FactorAudit audit(String factor, List<AccessUsage.Key> keys, long billedCents) {
        FactorResolver resolver = resolver(Map.of());
        long withJurisdictionMillis = millis(keys, key -> key.meter().jurisdictionByNumbers() != Jurisdiction.UNKNOWN);
        long interstate = millis(keys, key -> key.meter().jurisdictionByNumbers() == Jurisdiction.INTERSTATE);
        long byReportedPiuMillis = millis(keys, key -> {
            AppliedFactor.Basis basis = resolver.piu(
                            key.carrier(), key.meter(), AccessBiller.rulesFor(key, configuration.tariffs()))
                    .basis();
            return basis == AppliedFactor.Basis.REPORTED || basis == AppliedFactor.Basis.DEFAULT;
        });
        // A whole percent, like a reported PIU and like the PIU that billing measures.
        Integer percent = withJurisdictionMillis == 0
                ? null
                : (int) Money.multiplyByFraction(interstate, 100, withJurisdictionMillis);
        AccessUsage.Key latest = keys.stream()
                .max(Comparator.comparingInt(key -> key.meter().versionDay()))
                .orElseThrow();
        return new FactorAudit(
                latest.meter().direction(),
                factor,
                resolver.reportedPiu(latest.carrier(), factor, AccessBiller.rulesFor(latest, configuration.tariffs())),
                percent,
                new Minutes(
                        minutes(millis(keys, key -> true)),
                        minutes(withJurisdictionMillis),
                        minutes(interstate),
                        minutes(byReportedPiuMillis)),
                cents(price(substitute(factor, percent))) - billedCents);
    }

    private static Map<String, AppliedFactor> substitute(String factor, @Nullable Integer percent) {
        return percent == null
                ? Map.of()
                : Map.of(
                        factor,
                        new AppliedFactor(
                                BigDecimal.valueOf(percent), AppliedFactor.Basis.MEASURED, "measured by the audit"));
    }

    private List<InvoiceLine> price(Map<String, AppliedFactor> substitutes) {
        List<InvoiceLine> lines = new ArrayList<>();
        AccessBiller.bill(carrierUsage, configuration.tariffs(), resolver(substitutes), warning -> {})
                .values()
                .forEach(lines::addAll);
        return lines;
    }

    private FactorResolver resolver(Map<String, AppliedFactor> substitutes) {
        return new FactorResolver(allUsage, configuration.access().factors(), period, warning -> {}, substitutes);
    }

    private long millis(List<AccessUsage.Key> keys, Predicate<AccessUsage.Key> filter) {
        return keys.stream()
                .filter(key -> key.meter().measure() == AccessMeter.Measure.MILLIS && filter.test(key))
                .mapToLong(key -> carrierUsage.quantities().getOrDefault(key, 0L))
                .sum();
    }

    private static BigDecimal minutes(long millis) {
        return BigDecimal.valueOf(millis).divide(BigDecimal.valueOf(Days.MILLIS_PER_MINUTE), 2, RoundingMode.HALF_UP);
    }

    private static long cents(List<InvoiceLine> lines) {
        return lines.stream().mapToLong(InvoiceLine::cents).sum();
    }
}
