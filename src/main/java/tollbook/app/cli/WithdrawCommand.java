package tollbook.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tollbook.common.UsageException;
import tollbook.job.JobReport;
import tollbook.operations.revision.RevisionScope;
import tollbook.operations.revision.Withdrawal;
import tollbook.store.JobRequest;
import tollbook.store.Store;

/** {@code tollbook withdraw}: takes back all the records of rated files. */
@Command(
        name = "withdraw",
        description = {
            "Take back all records of rated files, as if they had never come. The files can then be rated again.",
            "A call that another file also holds still counts. A closed period is corrected on the next open bill."
        },
        footer = {
            "",
            "Examples:",
            "  tollbook withdraw cdrs/2026-11-17.csv --dry-run",
            "  tollbook withdraw cdrs/switch-b"
        })
final class WithdrawCommand extends RevisionCommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A rated file, or a folder of them. It need not exist any more.")
    private List<Path> paths = List.of();

    @Override
    JobRequest jobRequest() {
        if (paths.stream().anyMatch(path -> path.toString().isEmpty())) {
            throw new UsageException("A path is empty. For every file in this folder, give '.'. Nothing was changed.");
        }
        return Withdrawal.request(paths);
    }

    @Override
    RevisionScope scopeOf(JobRequest request) {
        return Objects.requireNonNull(root().readStore(store -> plan(store, request)));
    }

    @Override
    Work prepare() {
        JobRequest request = jobRequest();
        return runner -> {
            if (Withdrawal.isStoredButNotEnded(runner.store(), request)) {
                JobReport finished = runner.run(request);
                // The files may have been rated again since that job's commit.
                if (!Withdrawal.isPossible(runner.store(), request)) {
                    return finished;
                }
            }
            plan(runner.store(), request);
            return runner.run(request);
        };
    }

    private Withdrawal plan(Store store, JobRequest request) {
        Withdrawal withdrawal = Withdrawal.plan(store, request);
        withdrawal.notes().forEach(terminal()::inform);
        return withdrawal;
    }
}
