package tollbook.app.console;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.operations.report.FileBalance;
import tollbook.store.SourceFile;
import tollbook.store.history.StoredCalls;

/** The page that lists the rated files, each with its {@link FileBalance}. */
@Controller
final class FilePages {
    private final StoreReader store;

    FilePages(StoreReader store) {
        this.store = store;
    }

    @GetMapping("/files")
    ModelAndView list(@RequestParam(defaultValue = "") String find, @RequestParam(defaultValue = "1") int page) {
        StoredCalls stored = store.snapshot().calls();
        Function<SourceFile, FileBalance> balances = FileBalance.forFilesOf(stored);
        List<SourceFile> files = stored.files().stream()
                .filter(file -> file.name().contains(find.strip()))
                .sorted(Comparator.comparingLong(SourceFile::id).reversed())
                .toList();
        Paging paging = Paging.of(page);
        HtmlTable table = new HtmlTable(
                        "llrrrrrl", "File", "Format", "Read", "Rated", "Duplicate", "Skipped", "Suspended", "Balance")
                .whenEmpty(find.isEmpty() ? "No file has been rated yet." : "No file has that in its path.");
        for (SourceFile file : paging.slice(files)) {
            OutcomeTally tally = stored.outcomesOf(file);
            FileBalance balance = balances.apply(file);
            table.row(
                    HtmlTable.link(file.name(), Link.to("/calls").with("file", file.id())),
                    file.layout().format(),
                    balance.recordsRead(),
                    tally.count(RecordStatus.RATED),
                    tally.count(RecordStatus.DUPLICATE),
                    tally.count(RecordStatus.SKIPPED),
                    tally.count(RecordStatus.SUSPENDED),
                    balance.balances()
                            ? HtmlTable.badge("balances", StatusTone.GOOD)
                            : HtmlTable.badge("does not balance", StatusTone.BAD));
        }
        return new PageBuilder("Files", "Files", "list")
                .intro("Newest first. A file balances when its records read equal those rated, duplicate, skipped and"
                        + " suspended. 'tollbook reconcile' proves that from the stored calls themselves.")
                .with("findLabel", "Path contains")
                .with("find", find)
                .table(table.paged(
                        paging.pagerForTotal(files.size(), Link.to("/files").with("find", find))))
                .build();
    }
}
