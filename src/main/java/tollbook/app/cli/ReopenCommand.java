package tollbook.app.cli;

import java.time.YearMonth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.operations.monthend.BillUndoing;
import tollbook.store.PeriodBill;
import tollbook.store.Store;

/** {@code tollbook reopen}: undoes the latest close. */
@Command(
        name = "reopen",
        description = {
            "Undo the latest close, so that the period can be billed and closed again.",
            "Its invoice numbers are void, and are never used again."
        },
        footer = {"", "Example:", "  tollbook reopen --period 2026-11"})
final class ReopenCommand extends Subcommand {
    @Option(
            names = "--period",
            paramLabel = "YYYY-MM",
            required = true,
            description = "The period that was closed last.")
    private YearMonth period = YearMonth.of(Days.FIRST_YEAR, 1);

    @Override
    public Integer call() {
        try (Store store = root().openStoreExclusively()) {
            PeriodBill closed = new BillUndoing(store, root().auditUser()).reopen(period);
            terminal()
                    .print(
                            "Reopened " + period + ". Void: " + closed.invoiceNumbers() + ", for $"
                                    + Money.formatCents(closed.lines().cents())
                                    + ".\nCancel any that have been sent or passed to your receivables system. 'tollbook reconcile' lists the void numbers.\n");
        }
        return ExitCode.DONE;
    }
}
