package tollbook.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tollbook.common.TempFolder;
import tollbook.testing.Table;

/**
 * Plays steps on a real installation, and checks the law of the books: for each month, its closed lines plus all
 * adjustments to it equal what one clean run would bill from today's facts.
 *
 * <p>The model knows only the facts and which months are closed or purged. It never works out a correction.
 */
final class History {
    private static final Pattern INVOICE_NUMBERS = Pattern.compile("with invoices? (\\d+)(?: to (\\d+))?");
    private static final Set<Step.Kind> NEED_A_DATA_FOLDER =
            Set.of(Step.Kind.RECYCLE, Step.Kind.RERATE, Step.Kind.EDIT_UNDATED, Step.Kind.RESTORE, Step.Kind.MISTAKE);

    private final Tables tables = new Tables();
    private final Operator operator;
    private final Deliveries deliveries;
    private final CleanRun clean;
    private final NavigableMap<YearMonth, String> closed = new TreeMap<>();

    /** For each purged month, what a clean run billed when it was purged. */
    private final NavigableMap<YearMonth, Billed> frozen = new TreeMap<>();

    private YearMonth firstKept = Choices.FIRST_MONTH;
    private long lastInvoiceNumber;

    /** Whether a closed month may be owed a correction that is on no closed bill. */
    private boolean changedSinceClose;

    /**
     * How a history ended.
     *
     * @param effective the steps that did something, up to the one that failed
     * @param difference null if every check held
     */
    record Result(List<Step> effective, List<String> script, Difference difference) {
        @Override
        public String toString() {
            return String.join("\n", script) + "\n=> "
                    + (difference == null ? "no difference\n" : difference.getMessage());
        }
    }

    private History(Path root) {
        operator = new Operator(root.resolve("site"));
        deliveries = new Deliveries(operator, tables);
        clean = new CleanRun(root.resolve("clean"));
    }

    /** Plays the steps, then closes one more month and checks the books. */
    static Result play(List<Step> steps) {
        try (TempFolder temp = TempFolder.create()) {
            History history = new History(temp.path());
            List<Step> effective = new ArrayList<>();
            try {
                history.playAll(steps, effective);
                return new Result(effective, history.operator.script(), null);
            } catch (Difference difference) {
                return new Result(effective, history.operator.script(), difference);
            }
        }
    }

    private void playAll(List<Step> steps, List<Step> effective) {
        operator.configure(tables.files());
        for (Step step : steps) {
            effective.add(step);
            if (!take(step.kind(), new Choices(step.seed()))) {
                effective.remove(effective.size() - 1);
            }
            operator.configure(tables.files());
            closed.keySet().stream()
                    .filter(month -> Files.exists(operator.published(month)))
                    .forEach(month -> checkUnchanged(month, operator.linesOf(month)));
        }
        deliveries.sendAwaited();
        close();
        checkLaw();
        deliveries.checkCounts(firstKept);
        operator.run("reconcile", "--deep");
        YearMonth first = closed.firstKey();
        checkUnchanged(
                first, operator.query("export", "lines", "--period", first).out());
    }

    /** Returns whether the step did anything. */
    private boolean take(Step.Kind kind, Choices choose) {
        if (NEED_A_DATA_FOLDER.contains(kind) && !Files.exists(operator.site.data)) {
            return false;
        }
        return switch (kind) {
            case RATE -> changed(deliveries.rate(choose));
            case SEND_AGAIN -> changed(deliveries.sendAgain(choose));
            case CUT_SHORT -> changed(deliveries.cutShort(choose));
            case CORRECT -> changed(deliveries.correct(choose));
            case WITHDRAW -> changed(deliveries.withdraw(choose, firstKept));
            case RECYCLE -> changed(deliveries.recycle(choose));
            case WRITE_OFF -> deliveries.writeOff(choose);
            case RERATE -> rerate(choose);
            case EDIT_LINES -> changed(mayEditLines() && tables.editLines(choose));
            case EDIT_SERVICES -> changed(tables.editServices(choose));
            case EDIT_CHARGES -> changed(tables.editCharges(choose));
            case EDIT_CREDITS -> changed(tables.editCredits(choose, firstKept, firstOpen()));
            case EDIT_TAXES -> changed(tables.editTaxes(choose));
            case EDIT_FACTORS -> changed(tables.editFactors(choose));
            case EDIT_UNDATED -> changed(editUndated(choose));
            case RETAIL_VERSION -> changed(tables.addRetailVersion(choose));
            case ACCESS_VERSION -> changed(tables.addAccessVersion(choose));
            case BILL_DAY -> changeBillDay();
            case BILL -> operator.run("bill", "--period", firstOpen()).status() == 0;
            case CLOSE -> closeAndSometimesCheck(choose);
            case REOPEN -> changed(reopen());
            case PURGE -> purge(choose);
            case RESTORE -> backUpAndRestore(choose);
            case MISTAKE -> makeMistake(choose);
        };
    }

    private boolean changed(boolean tookEffect) {
        changedSinceClose |= tookEffect;
        return tookEffect;
    }

    /** A move to another bill day can take a call out of a purged month, which has billed it for good. */
    private boolean mayEditLines() {
        return frozen.isEmpty() || !tables.hasTwoBillDays();
    }

    private YearMonth firstOpen() {
        return Choices.FIRST_MONTH.plusMonths(closed.size());
    }

    private boolean rerate(Choices choose) {
        switch (choose.below(3)) {
            case 0 -> operator.run("rerate", "--period", firstKept);
            case 1 -> operator.run("rerate", "--period", firstOpen());
            default -> operator.run("rerate", "--account", "A-1");
        }
        return true;
    }

    /** A change with no date reaches only the last closed month, so a rerate takes it as far as a clean run does. */
    private boolean editUndated(Choices choose) {
        tables.editUndated(choose);
        operator.configure(tables.files());
        operator.run("rerate", "--period", firstKept);
        return true;
    }

    private boolean changeBillDay() {
        boolean onClosedBill = closed.values().stream()
                .anyMatch(lines -> Table.of(lines).show("account").contains(Tables.MOVABLE_ACCOUNT));
        if (!closed.isEmpty() && !onClosedBill) {
            return false;
        }
        tables.toggleBillDay();
        if (onClosedBill) {
            operator.configure(tables.files());
            operator.runRefused("bill day", "bill", "--period", firstOpen());
            tables.toggleBillDay();
        }
        return true;
    }

    /** The last month is left for the close that ends the history. */
    private boolean closeAndSometimesCheck(Choices choose) {
        if (firstOpen().equals(Choices.LAST_MONTH)) {
            return false;
        }
        boolean checks = !closed.isEmpty() && choose.oneIn(6);
        if (checks) {
            deliveries.sendAwaited();
        }
        close();
        if (checks) {
            checkLaw();
        }
        return true;
    }

    private void close() {
        YearMonth month = firstOpen();
        String summary = operator.run("bill", "--period", month, "--close").out();
        Matcher numbers = INVOICE_NUMBERS.matcher(summary);
        Difference.check(numbers.find(), "a close gave no invoice numbers", summary);
        Difference.check(
                Long.parseLong(numbers.group(1)) > lastInvoiceNumber, "an invoice number is used twice", summary);
        lastInvoiceNumber = Long.parseLong(numbers.group(numbers.group(2) == null ? 1 : 2));
        closed.put(month, operator.linesOf(month));
        changedSinceClose = false;
    }

    private boolean reopen() {
        if (closed.isEmpty()) {
            return false;
        }
        YearMonth month = closed.lastKey();
        if (month.isBefore(firstKept)) {
            operator.runRefused("purged", "reopen", "--period", month);
            return false;
        }
        // A correction to a purged month could not be worked out again.
        boolean mayBeRefused = !frozen.isEmpty()
                && Billed.of(List.of(closed.get(month))).dollars().keySet().stream()
                        .anyMatch(key ->
                                key.served().isBefore(firstKept) || key.served().equals(Billed.ANY_MONTH));
        if (!mayBeRefused) {
            operator.run("reopen", "--period", month);
        } else if (operator.runOrRefuse("reopen", "--period", month).status() != 0) {
            return false;
        }
        closed.remove(month);
        return true;
    }

    /** A purge may be refused only if a correction may be waiting. If it goes ahead, none may have been waiting. */
    private boolean purge(Choices choose) {
        List<YearMonth> kept = List.copyOf(closed.tailMap(firstKept, true).keySet());
        if (kept.isEmpty()) {
            return false;
        }
        String factsBefore = deliveries.facts();
        deliveries.sendAwaited();
        changed(!factsBefore.equals(deliveries.facts()));
        YearMonth last = choose.from(kept);
        Object[] command = {"purge", "--before", last.plusMonths(1)};
        if ((changedSinceClose ? operator.runOrRefuse(command) : operator.run(command)).status() != 0) {
            return false;
        }
        Billed owed = clean.through(last, tables.files(), deliveries.facts());
        for (; !firstKept.isAfter(last); firstKept = firstKept.plusMonths(1)) {
            frozen.put(firstKept, owed);
        }
        checkPurgedMonths();
        return true;
    }

    private boolean backUpAndRestore(Choices choose) {
        Path archive = operator.site.root.resolve("backup-" + operator.script().size() + ".zip");
        operator.run("backup", archive);
        for (Path folder :
                choose.oneIn(2) ? List.of(operator.site.data) : List.of(operator.site.data, operator.site.config)) {
            operator.note("rm -r " + folder.getFileName());
            TempFolder.deleteRecursively(folder);
        }
        operator.run("restore", archive);
        closed.keySet().forEach(month -> checkUnchanged(month, operator.linesOf(month)));
        return true;
    }

    private boolean makeMistake(Choices choose) {
        switch (choose.below(closed.size() < 2 ? 2 : 4)) {
            case 0 -> operator.runRefused("never.csv", "withdraw", operator.site.inbox.resolve("never.csv"));
            case 1 -> operator.runRefused(firstOpen().toString(), "reopen", "--period", firstOpen());
            case 2 -> operator.runRefused("", "reopen", "--period", closed.firstKey());
            default -> operator.runRefused("closed", "bill", "--period", closed.lastKey());
        }
        return true;
    }

    private void checkUnchanged(YearMonth month, String lines) {
        Difference.check(
                lines.equals(closed.get(month)), "a closed bill changed", closed.get(month) + "became\n" + lines);
    }

    /** Holds just after a close, when every correction is on a closed bill. */
    private void checkLaw() {
        Billed owed = clean.through(closed.lastKey(), tables.files(), deliveries.facts());
        String differences = Billed.of(closed.values())
                .differencesFrom(owed, key -> !key.served().isBefore(firstKept));
        Difference.check(differences.isEmpty(), "the books differ from a clean run", differences);
        checkPurgedMonths();
    }

    /** The last purged bill's advance charges may still be corrected, and so may its tax on them. */
    private void checkPurgedMonths() {
        Billed billed = Billed.of(closed.values());
        frozen.forEach((month, owed) -> {
            boolean wasLastPurged = !owed.equals(frozen.get(month.plusMonths(1)));
            String differences = billed.differencesFrom(
                    owed,
                    key -> key.served().equals(month)
                            && !(wasLastPurged && key.code().startsWith("tax.")));
            Difference.check(differences.isEmpty(), "a purged month differs from what it owed", differences);
        });
    }
}
