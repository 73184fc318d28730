package tollbook.app.cli;

import java.time.InstantSource;
import java.time.YearMonth;
import tollbook.common.UsageException;
import tollbook.config.Configuration;
import tollbook.operations.monthend.ClosePreview;
import tollbook.operations.report.StoreSnapshot;

/** Shows a person at a terminal the {@link ClosePreview}, and asks whether to close. */
final class CloseQuestions {
    private CloseQuestions() {}

    /**
     * Returns if the person agrees, or if no one is there to ask. Otherwise throws a usage error. No lock is held while
     * it waits, so an unanswered question does not hold up the nightly run.
     */
    static void ask(TollbookCommand root, YearMonth period) {
        Terminal terminal = root.terminal;
        if (!terminal.canAsk()) {
            return;
        }
        Configuration configuration = Configuration.load(root.configFolder());
        StoreSnapshot stored = root.snapshot();
        if (!ClosePreview.isNeeded(stored.periods(), period)) {
            return;
        }
        ClosePreview preview = ClosePreview.of(stored, configuration, period, InstantSource.system());
        preview.facts().forEach(terminal::inform);
        boolean agreed = terminal.confirm("Close " + period + "?");
        if (agreed && !preview.doubts().isEmpty()) {
            preview.doubts().forEach(terminal::warn);
            agreed = terminal.confirm("Close " + period + " all the same?");
        }
        if (!agreed) {
            throw new UsageException(period + " is still open. Nothing was changed.");
        }
    }
}
