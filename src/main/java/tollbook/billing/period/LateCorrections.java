package tollbook.billing.period;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tollbook.billing.invoice.CorrectionWording;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.config.customer.Credit;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/**
 * Decides which of one account's changes are billed, where some months cannot be corrected in full: those past the
 * back-billing limit, whose bills may fall but not rise, and the last purged month. Only what was collected is refunded.
 * {@link LateTaxes} then moves the percent taxes of those months.
 */
final class LateCorrections {
    private static final String SERVICE = "service";

    private final AccountHistory history;
    private final IntPredicate isTooOld;

    /** A change to the month with this index. It is never to a percent tax. */
    record Change(int index, InvoiceLine line) {
        /** A fee or credit in advance is corrected under the month of its bill, but is for the next. */
        int servedIndex() {
            return line.kind().isInAdvance() ? index + 1 : index;
        }
    }

    /** The changes to bill, and those to list at no charge. Any others were listed on an earlier bill. */
    record Decision(List<Change> billed, List<Change> waived) {}

    /** Changes that stand or fall together: one charge, or all of a month's service, such as a plan and its calls. */
    private record Group(int servedIndex, String subject) {}

    LateCorrections(AccountHistory history, IntPredicate isTooOld) {
        this.history = history;
        this.isTooOld = isTooOld;
    }

    /** {@code inFull} are the adjustments to the account's other months. */
    Decision decide(List<Change> changes, List<InvoiceLine> inFull) {
        Decision decision = new Decision(new ArrayList<>(), new ArrayList<>());
        Map<Integer, Set<String>> newTopics = new HashMap<>();
        Map<Group, List<Change>> groups = new LinkedHashMap<>();
        for (Change change : changes) {
            // To take back a row of credits.csv is not to bill for service. An edited credit would else be given twice.
            if (!isTooOld.test(change.servedIndex()) || change.line.ref().equals(Credit.TABLE)) {
                decision.billed.add(change);
            } else if (isNew(change, newTopics)) {
                String subject = change.line.code().hasClass(CodeClass.CHARGE) ? topicOf(change.line) : SERVICE;
                groups.computeIfAbsent(new Group(change.servedIndex(), subject), unused -> new ArrayList<>())
                        .add(change);
            }
        }
        // A rise that another month refunds to the cent has only moved, as when a charge's date or item is corrected.
        List<List<String>> refunds = groups.values().stream()
                .filter(group -> centsOf(group) < 0)
                .map(group -> amountsOf(group, -1))
                .collect(Collectors.toCollection(ArrayList::new));
        inFull.stream()
                .map(CorrectionWording::asServed)
                .filter(line -> line.code().hasClass(CodeClass.CHARGE))
                .forEach(line -> refunds.add(List.of(amountOf(line, -1))));
        for (List<Change> group : groups.values()) {
            Change first = group.get(0);
            long movedCents = first.line.code().equals(InvoiceCode.TERMINATION_CHARGE)
                    ? terminationRefunded(first.line.item(), changes, inFull)
                    : 0;
            if (centsOf(group) <= movedCents || refunds.remove(amountsOf(group, 1))) {
                decision.billed.addAll(group);
            } else if (movedCents > 0) {
                decision.billed.add(new Change(
                        first.index,
                        InvoiceLine.lumpSum(first.line.item(), first.line.kind().asTotal(), movedCents)));
                decision.waived.add(new Change(
                        first.index,
                        InvoiceLine.lumpSum(
                                first.line.item(), first.line.kind().asTotal(), centsOf(group) - movedCents)));
            } else {
                decision.waived.addAll(group);
            }
        }
        return decision;
    }

    /** A corrected end date moves a termination charge and changes it a little. As much as goes back may be billed again. */
    private static long terminationRefunded(String item, List<Change> changes, List<InvoiceLine> inFull) {
        return -Stream.concat(changes.stream().map(Change::line), inFull.stream())
                .filter(line -> line.code().withoutAdjustment().equals(InvoiceCode.TERMINATION_CHARGE)
                        && line.item().equals(item)
                        && line.cents() < 0)
                .mapToLong(InvoiceLine::cents)
                .sum();
    }

    /** What an earlier bill has listed at no charge must neither be repeated nor cancel a refund. */
    private boolean isNew(Change change, Map<Integer, Set<String>> newTopics) {
        return history.months().get(change.index).state() == ClosedMonth.State.FROM_EARLIER_VERSION
                || newTopics
                        .computeIfAbsent(change.servedIndex(), this::topicsChangedFor)
                        .contains(topicOf(change.line));
    }

    private Set<String> topicsChangedFor(int servedIndex) {
        return IntStream.rangeClosed(Math.max(0, servedIndex - 1), servedIndex)
                .boxed()
                .flatMap(index ->
                        history.changesSinceLastClose(index).stream().map(change -> new Change(index, change.line())))
                .filter(change -> change.servedIndex() == servedIndex)
                .map(change -> topicOf(change.line))
                .collect(Collectors.toSet());
    }

    /** Lines that offset each other have one topic: toll and its allowance, or a price and the credits against it. */
    private static String topicOf(InvoiceLine line) {
        return switch (line.code().codeClass()) {
            case CHARGE, FEE, TAX -> line.code() + " " + line.item();
            case PRORATED -> (line.code().detail().startsWith("feature.") ? line.code() : SERVICE) + " " + line.item();
            case CREDIT -> SERVICE + " " + line.item();
            default -> "usage";
        };
    }

    private static long centsOf(List<Change> group) {
        return group.stream().mapToLong(change -> change.line.cents()).sum();
    }

    private static List<String> amountsOf(List<Change> group, int sign) {
        return group.stream()
                .map(change -> amountOf(change.line, sign))
                .sorted()
                .toList();
    }

    private static String amountOf(InvoiceLine line, int sign) {
        return line.code() + " " + sign * line.cents();
    }
}
