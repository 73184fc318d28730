package tollbook.config.tariff;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.SpellingHints;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;

/** Reads allowances, caps and rounded totals, which are written as a mapping from invoice code to rule. */
final class AllowanceReader {
    private static final Pattern CODE_DETAIL = Pattern.compile("[a-z0-9][a-z0-9.-]*");

    private final Map<String, Feature> features;
    /** Every usage code that this tariff version can bill. A pattern in {@code covers} must match at least one. */
    private final Set<String> usageCodes = new LinkedHashSet<>();

    AllowanceReader(Map<String, Feature> features, Set<Integer> bands, @Nullable RatePeriodCalendar localCalendar) {
        this.features = features;
        usageCodes.addAll(
                List.of(UsageCodes.TOLL, UsageCodes.TOLL_FREE, UsageCodes.CARD_MINUTES, UsageCodes.LOCAL_MESSAGE));
        Arrays.stream(ChargeCode.values()).forEach(code -> usageCodes.add(code.code()));
        for (int band :
                Stream.concat(Stream.of(LocalArea.NO_BAND), bands.stream()).toList()) {
            usageCodes.add(UsageCodes.local(band, ""));
            if (localCalendar != null) {
                localCalendar.periods().forEach(period -> usageCodes.add(UsageCodes.local(band, period)));
            }
        }
    }

    List<Allowance> read(YamlNode node) {
        return node.children().stream().map(this::readOne).toList();
    }

    private Allowance readOne(YamlNode node) {
        node.allowKeys(
                "name", "ref", "covers", "dollars", "minutes", "calls", "cap", "round_total", "with_feature", "pooled");
        InvoiceCode code = InvoiceCode.parse(node.name());
        if (!code.codeClass().isForAllowances()
                || !CODE_DETAIL.matcher(code.detail()).matches()) {
            node.key("the code").reportExpected("a word behind 'allowance.', 'cap.' or 'rounding.'");
        }
        List<Allowance.Kind> kinds = Arrays.stream(Allowance.Kind.values())
                .filter(kind -> node.has(keyOf(kind)))
                .toList();
        if (kinds.size() != 1) {
            node.fault(node.name() + " needs exactly one of dollars, minutes, calls, cap and 'round_total: true'");
        }
        Allowance.Kind kind = kinds.isEmpty() ? Allowance.Kind.ROUND_TOTAL : kinds.get(0);
        return new Allowance(
                code,
                node.get("name").requiredText(),
                node.get("ref").requiredText(),
                readCovers(node.get("covers")),
                kind,
                readLimit(kind, node.get(keyOf(kind))),
                PlanReader.featureName(node.get("with_feature"), features),
                node.get("pooled").flag());
    }

    private static String keyOf(Allowance.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static long readLimit(Allowance.Kind kind, YamlNode limit) {
        if (kind == Allowance.Kind.ROUND_TOTAL && !limit.isBlank() && !limit.flag()) {
            limit.reportExpected("true; remove the rule to turn it off");
        }
        return switch (kind) {
            case DOLLARS, CAP -> limit.moneyUnits();
            case MINUTES -> limit.integer(1, 10_000_000) * 60L;
            case CALLS -> limit.integer(1, 10_000_000);
            case ROUND_TOTAL -> 0;
        };
    }

    private List<CodePattern> readCovers(YamlNode covers) {
        if (covers.items().isEmpty()) {
            covers.fault("covers is missing; list the codes that this applies to, such as [toll] or [local.*]");
        }
        for (YamlNode pattern : covers.items()) {
            if (usageCodes.stream().map(InvoiceCode::parse).noneMatch(new CodePattern(pattern.text())::matches)) {
                pattern.fault(SpellingHints.unknownName("usage code", pattern.text(), usageCodes));
            }
        }
        return CodePattern.listOf(covers.texts());
    }
}
