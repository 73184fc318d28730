package tollbook.app.console;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.history.StoredCalls;

/** The files that have been rated, and whether each one's records are all accounted for. */
@Controller
final class FilePages {
    private final StoreReader store;

    FilePages(StoreReader store) {
        this.store = store;
    }

    @GetMapping("/files")
    ModelAndView list(@RequestParam(defaultValue = "") String find, @RequestParam(defaultValue = "1") int page) {
        StoredCalls stored = store.snapshot().calls();
        Set<Long> grown = stored.files().stream()
                .map(file -> file.start().previousFileId())
                .collect(Collectors.toSet());
        List<SourceFile> files = stored.files().stream()
                .filter(file -> file.name().contains(find.strip()))
                .sorted(Comparator.comparingLong(file -> -file.id()))
                .toList();
        Paging paging = Paging.of(page);
        HtmlTable table = new HtmlTable(
                        "llrrrrrl", "File", "Format", "Read", "Rated", "Duplicate", "Skipped", "Suspended", "Balance")
                .whenEmpty(find.isEmpty() ? "No file has been rated yet." : "No file has that in its path.");
        for (SourceFile file : paging.slice(files)) {
            OutcomeTally tally = stored.outcomesOf(file);
            List<ListedSegment> segments = stored.segmentsOf(file).stream()
                    .filter(segment -> !segment.isRevision())
                    .toList();
            long read = segments.stream().mapToLong(ListedSegment::records).sum();
            // An unfinished last line moves to the file that goes on from it.
            read -= grown.contains(file.id()) && tally.total() == read - 1 ? 1 : 0;
            boolean balances = tally.total() == read && file.isCoveredBy(segments);
            table.row(
                    HtmlTable.link(file.name(), Link.to("/calls").with("file", file.id())),
                    file.layout().format(),
                    read,
                    tally.count(RecordStatus.RATED),
                    tally.count(RecordStatus.DUPLICATE),
                    tally.count(RecordStatus.SKIPPED),
                    tally.count(RecordStatus.SUSPENDED),
                    balances
                            ? HtmlTable.badge("balances", StatusTone.GOOD)
                            : HtmlTable.badge("does not balance", StatusTone.BAD));
        }
        return new PageBuilder("Files", "Files", "list")
                .intro("Newest first. A file balances when its records read equal those rated, duplicate, skipped and"
                        + " suspended. 'tollbook reconcile' proves that from the stored calls themselves.")
                .with("findLabel", "Path contains")
                .with("find", find)
                .with(
                        "grid",
                        table.paged(paging.pagerForTotal(
                                files.size(), Link.to("/files").with("find", find))))
                .build();
    }
}
