package tollbook.app.cli;

import tollbook.config.tariff.DeckChange;
import tollbook.operations.report.DeckImpact;
import org.jspecify.annotations.Nullable;
import tollbook.config.tariff.RateDeck;
import tollbook.config.tariff.RateDeckReader;
import tollbook.operations.report.ReportPeriods;
import tollbook.operations.report.StoreSnapshot;
import java.time.YearMonth;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tollbook deck}: works with rate decks, which need not be part of the configuration. */
@Command(
        name = "deck",
        description = "Compare two rate decks.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = DeckCommand.DiffCommand.class,
        footer = {"", "Example:", "  tollbook deck diff november.csv december.xlsx"})
final class DeckCommand {

    @Command(
            name = "diff",
            description = "Show the increases, decreases, and new and dropped codes between two decks.",
            footer = {"", "Example:", "  tollbook deck diff november.csv december.xlsx --period 2026-11"})
    static final class DiffCommand extends ReportCommand {
        @Parameters(index = "0", paramLabel = "OLD", description = "The deck in use, as CSV or .xlsx.")
        private String oldFile = "";

        @Parameters(index = "1", paramLabel = "NEW", description = "The deck to compare with it.")
        private String newFile = "";

        @Option(names = "--period", paramLabel = "YYYY-MM", description = "Also price this month's toll calls with each.")
        private @Nullable YearMonth period;

        @Option(names = "--increments", paramLabel = "30/6", description = "For rows that have none. Default: 60/60.")
        private String increments = "60/60";

        @Option(names = "--national-prefixes", description = "The decks' prefixes lack the country code 1.")
        private boolean nationalPrefixes;

        @Option(names = "--top", paramLabel = "N", description = "How many rows each table shows. Default: 50. JSON has all.")
        private @Nullable Integer top;

        @Override
        public Integer call() {
            int maxRows = OptionConverters.positiveOrDefault("--top", top, 10_000_000, 50);
            RateDeck older = read(oldFile);
            RateDeck newer = read(newFile);
            DeckImpact impact = null;
            if (period != null) {
                StoreSnapshot snapshot = root().snapshot();
                impact = new DeckImpact(older, newer, snapshot.calls(), ReportPeriods.withCalls(snapshot.periods(), period));
            }
            show(new DeckDiffView(DeckChange.between(older, newer), impact, maxRows));
            return ExitCode.DONE;
        }

        private RateDeck read(String file) {
            return RateDeckReader.readFile(file, nationalPrefixes, increments, terminal()::warn);
        }
    }
}
