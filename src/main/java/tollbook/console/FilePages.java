package tollbook.console;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.call.Status;
import tollbook.call.Tally;
import tollbook.history.StoredCalls;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;

/** The files that have been rated, and whether each one's records are all accounted for. */
@Controller
final class FilePages {
    private final StoreWindow store;

    FilePages(StoreWindow store) {
        this.store = store;
    }

    @GetMapping("/files")
    ModelAndView list(@RequestParam(defaultValue = "") String find, @RequestParam(defaultValue = "1") int page) {
        StoredCalls stored = store.snapshot().calls();
        Set<Long> grown =
                stored.files().stream().map(file -> file.start().continues()).collect(Collectors.toSet());
        List<SourceFile> files = stored.files().stream()
                .filter(file -> file.name().contains(find.strip()))
                .sorted(Comparator.comparingLong(file -> -file.id()))
                .toList();
        Paging paging = Paging.of(page);
        Grid grid = new Grid(
                        "llrrrrrl", "File", "Format", "Read", "Rated", "Duplicate", "Skipped", "Suspended", "Balance")
                .whenEmpty(find.isEmpty() ? "No file has been rated yet." : "No file has that in its path.");
        for (SourceFile file : paging.cut(files)) {
            Tally tally = stored.outcomesOf(file);
            List<ListedSegment> segments = stored.segmentsOf(file).stream()
                    .filter(segment -> !segment.isRevision())
                    .toList();
            long read = segments.stream().mapToLong(ListedSegment::records).sum();
            // An unfinished last line moves to the file that goes on from it.
            read -= grown.contains(file.id()) && tally.total() == read - 1 ? 1 : 0;
            boolean balances = tally.total() == read && file.isCoveredBy(segments);
            grid.row(
                    Grid.link(file.name(), Link.to("/calls").with("file", file.id())),
                    file.layout().format(),
                    read,
                    tally.of(Status.RATED),
                    tally.of(Status.DUPLICATE),
                    tally.of(Status.SKIPPED),
                    tally.of(Status.SUSPENDED),
                    balances ? Grid.badge("balances", Tone.GOOD) : Grid.badge("does not balance", Tone.BAD));
        }
        return new Screen("Files", "Files", "list")
                .lead("Newest first. A file balances when its records read equal those rated, duplicate, skipped and"
                        + " suspended. 'tollbook reconcile' proves that from the stored calls themselves.")
                .with("findLabel", "Path contains")
                .with("find", find)
                .with(
                        "grid",
                        grid.paged(paging.among(files.size(), Link.to("/files").with("find", find))))
                .done();
    }
}
