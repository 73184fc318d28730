package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.cdr.call.CallService;
import tollbook.common.Labels;
import tollbook.common.input.SpellingHints;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.numbering.Jurisdiction;

/** Reads the {@link MonthRule}s of one tariff version. Each section is a mapping from invoice code to rule. */
final class MonthRuleReader {
    /** The keys that hold rules, in a plan, a toll plan, a service or the version itself. */
    static final List<String> SECTIONS =
            List.copyOf(Labels.byLabel(RuleEffect.Stage.class).keySet());

    private static final List<String> COMMON_KEYS = List.of("name", "ref", "covers", "scope", "plans", "with_feature");
    private static final Pattern CODE_DETAIL = Pattern.compile("[a-z0-9][a-z0-9.-]*");

    /** What a rule covers if it selects calls and names no codes. Charges for one use are left out. */
    private static final List<CodePattern> CALL_CODES = CodePattern.listOf(List.of(
            "local.*",
            UsageCodes.TOLL,
            UsageCodes.TOLL_FREE,
            UsageCodes.INBOUND,
            UsageCodes.CARD_MINUTES,
            UsageCodes.FREE));

    private final YamlNode version;
    private final Map<String, Feature> features;
    private final List<RatePeriodCalendar> calendars;

    /** Every usage code that this tariff version can bill. A pattern in {@code covers} must match at least one. */
    private final Set<String> usageCodes = new LinkedHashSet<>();

    private final Map<InvoiceCode, MonthRule> accountRules = new HashMap<>();

    MonthRuleReader(
            YamlNode version, Map<String, Feature> features, Set<Integer> bands, TariffVersion.Calendars calendars) {
        this.version = version;
        this.features = features;
        this.calendars = Stream.concat(Stream.ofNullable(calendars.local()), Stream.ofNullable(calendars.toll()))
                .toList();
        usageCodes.addAll(List.of(
                UsageCodes.TOLL,
                UsageCodes.TOLL_FREE,
                UsageCodes.INBOUND,
                UsageCodes.CARD_MINUTES,
                UsageCodes.LOCAL_MESSAGE));
        Arrays.stream(ChargeCode.values()).forEach(code -> usageCodes.add(code.code()));
        RatePeriodCalendar local = calendars.local();
        for (int band :
                Stream.concat(Stream.of(LocalArea.NO_BAND), bands.stream()).toList()) {
            usageCodes.add(UsageCodes.local(band, ""));
            if (local != null) {
                local.periods().forEach(period -> usageCodes.add(UsageCodes.local(band, period)));
            }
        }
    }

    /** The rules of a plan, a toll plan or the version. */
    List<MonthRule> read(YamlNode owner) {
        return read(owner, MonthRule.Level.LINE);
    }

    /** The rules of each service that has any. */
    Map<String, List<MonthRule>> readServices() {
        Map<String, List<MonthRule>> byService = new LinkedHashMap<>(
                version.get("services").mapChildren(service -> read(service, MonthRule.Level.SERVICE)));
        byService.values().removeIf(List::isEmpty);
        return Collections.unmodifiableMap(byService);
    }

    private List<MonthRule> read(YamlNode owner, MonthRule.Level usualLevel) {
        List<MonthRule> rules = new ArrayList<>();
        for (RuleEffect.Stage stage : RuleEffect.Stage.values()) {
            for (YamlNode node : owner.get(Labels.of(stage)).children()) {
                MonthRule rule = readRule(stage, node, usualLevel);
                if (rules.stream().anyMatch(earlier -> earlier.code().equals(rule.code()))) {
                    node.fault("another rule here has the code " + rule.code() + "; rename one");
                }
                checkThatSomeLineHasIt(rule, node, owner);
                rules.add(rule);
            }
        }
        return List.copyOf(rules);
    }

    private MonthRule readRule(RuleEffect.Stage stage, YamlNode node, MonthRule.Level usualLevel) {
        node.allowKeys(Stream.of(COMMON_KEYS, RuleEffectReader.keysOf(stage), CallSelectorReader.KEYS)
                .flatMap(List::stream)
                .toList());
        CallSelector calls = CallSelectorReader.read(node, calendars);
        List<CodePattern> covers = readCovers(node.get("covers"), calls);
        MonthRule rule = new MonthRule(
                readCode(stage, node),
                node.get("name").requiredText(),
                node.get("ref").requiredText(),
                new ChargeFilter(covers, calls),
                readScope(node, usualLevel),
                RuleEffectReader.read(
                        stage, node, whole -> new ChargeFilter(covers, CallSelectorReader.read(whole, calendars))));
        if (node.has("round_total") && (!rule.goesByUsageLines() || usualLevel == MonthRule.Level.SERVICE)) {
            node.fault("round_total is for whole invoice lines of a plan or tariff; give it only 'covers'");
        }
        MonthRule shared = rule.scope().level() == MonthRule.Level.ACCOUNT
                ? accountRules.computeIfAbsent(rule.code(), code -> rule)
                : rule;
        String differs = "an account shares " + rule.code()
                + " among its lines, but another rule with this code differs; make them equal, or rename one";
        if (!(shared.isPlainPool() && rule.isPlainPool()) && !shared.equals(rule)) {
            node.fault(differs);
        } else if (!shared.effect().equals(rule.effect())) {
            node.warn(differs);
        }
        if (usageCodes.stream()
                        .map(InvoiceCode::parse)
                        .filter(rule.filter()::covers)
                        .noneMatch(code -> mayHave(calls, code))
                && !calls.equals(CallSelector.ANY)) {
            node.fault(
                    "no call with a code that this covers is of that direction or jurisdiction, so it can never apply; remove one condition");
        }
        return rule;
    }

    /** A call to a line that has no price for it is skipped, so no rule sees it. */
    private void checkThatSomeLineHasIt(MonthRule rule, YamlNode node, YamlNode owner) {
        List<YamlNode> plans = version.get("plans").children();
        boolean isRated = (plans.contains(owner) ? List.of(owner) : plans)
                .stream()
                        .filter(plan -> rule.scope().plans().isEmpty()
                                || rule.scope().plans().contains(plan.name()))
                        .anyMatch(plan -> plan.has("inbound") || plan.has("toll_free"));
        boolean isForInbound = (Boolean.TRUE.equals(rule.filter().calls().inbound())
                        && !rule.filter().calls().services().contains(CallService.COLLECT))
                || rule.filter().covers().equals(CodePattern.listOf(List.of(UsageCodes.INBOUND)));
        if (plans.contains(owner)
                && !rule.scope().plans().isEmpty()
                && !rule.scope().plans().contains(owner.name())) {
            node.get("plans")
                    .fault("this rule belongs to " + owner.name()
                            + ", so it can never apply to another plan; move it out of the plan");
        } else if (isForInbound && !isRated) {
            node.fault(
                    "no line with this rule has its inbound calls rated, so it can never apply; give the plan 'inbound', even as {flat: true}");
        }
    }

    private static boolean mayHave(CallSelector calls, InvoiceCode code) {
        boolean isToLine = code.hasClass(CodeClass.TOLL_FREE) || code.hasClass(CodeClass.INBOUND);
        Set<Jurisdiction> possible = switch (code.codeClass()) {
            case LOCAL -> Set.of(Jurisdiction.LOCAL);
            case TOLL -> EnumSet.range(Jurisdiction.INTRALATA, Jurisdiction.UNKNOWN);
            case TOLL_FREE, INBOUND, CARD -> EnumSet.range(Jurisdiction.INTRASTATE, Jurisdiction.UNKNOWN);
            default -> EnumSet.allOf(Jurisdiction.class);
        };
        return !(isToLine && Boolean.FALSE.equals(calls.inbound()))
                && (calls.jurisdictions().isEmpty()
                        || calls.toTollFree()
                        || !Collections.disjoint(possible, calls.jurisdictions()));
    }

    private InvoiceCode readCode(RuleEffect.Stage stage, YamlNode node) {
        List<CodeClass> classes = switch (stage) {
            case ALLOWANCES -> List.of(CodeClass.ALLOWANCE, CodeClass.CAP, CodeClass.ROUNDING);
            case TIERS, DISCOUNTS -> List.of(CodeClass.DISCOUNT);
            case SURCHARGES -> List.of(CodeClass.SURCHARGE);
            case MINIMUMS -> List.of(CodeClass.CHARGE);
        };
        InvoiceCode code = InvoiceCode.parse(node.name());
        if (!classes.contains(code.codeClass())
                || !CODE_DETAIL.matcher(code.detail()).matches()) {
            node.key("the code")
                    .reportExpected("a word behind "
                            + classes.stream()
                                    .map(first -> "'" + first.label() + ".'")
                                    .collect(Collectors.joining(" or ")));
        }
        if (code.equals(InvoiceCode.LATE_CHARGE)
                || code.equals(InvoiceCode.TERMINATION_CHARGE)
                || (stage == RuleEffect.Stage.MINIMUMS
                        && version.get("one_time").has(code.detail()))) {
            node.fault("another charge has the code " + code + "; rename this one");
        }
        return code;
    }

    private MonthRule.Scope readScope(YamlNode node, MonthRule.Level usualLevel) {
        boolean pooled = node.get("pooled").flag();
        boolean inService = usualLevel == MonthRule.Level.SERVICE;
        MonthRule.Level level = node.get("scope").choiceOr(pooled && !inService ? MonthRule.Level.ACCOUNT : usualLevel);
        if (level == (inService ? MonthRule.Level.ACCOUNT : MonthRule.Level.SERVICE)) {
            node.get("scope")
                    .reportExpected(inService ? "service or line, in a service" : "line or account, outside a service");
        }
        if (pooled && level == MonthRule.Level.LINE) {
            node.get("pooled").fault("one line has nothing to pool with; remove 'pooled' or 'scope: line'");
        }
        Map<String, YamlNode> plans = version.get("plans").mapChildren(plan -> plan);
        node.get("plans").items().forEach(plan -> plan.oneOf("plan", plans));
        return new MonthRule.Scope(
                level,
                Set.copyOf(node.get("plans").texts()),
                PlanReader.featureName(node.get("with_feature"), features),
                pooled,
                node.get("prorated").flag());
    }

    private List<CodePattern> readCovers(YamlNode covers, CallSelector calls) {
        if (covers.items().isEmpty()) {
            if (calls.equals(CallSelector.ANY)) {
                covers.fault(
                        "covers is missing; list the codes that this applies to, such as [toll] or [local.*], or select calls, as with 'to: domestic'");
            }
            return CALL_CODES;
        }
        for (YamlNode pattern : covers.items()) {
            if (usageCodes.stream().map(InvoiceCode::parse).noneMatch(new CodePattern(pattern.text())::matches)) {
                pattern.fault(SpellingHints.unknownName("usage code", pattern.text(), usageCodes));
            }
        }
        return CodePattern.listOf(covers.texts());
    }
}
