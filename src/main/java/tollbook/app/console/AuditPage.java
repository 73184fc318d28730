package tollbook.app.console;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.store.AuditLog;

/** The audit log page, which shows who changed what. */
@Controller
final class AuditPage {

    private final StoreReader store;

    AuditPage(StoreReader store) {
        this.store = store;
    }

    @GetMapping("/audit")
    ModelAndView list(@RequestParam(defaultValue = "1") int page) {
        Paging paging = Paging.of(page);
        List<AuditLog.Entry> entries =
                store.read(open -> open.audit().latest(paging.offset(), paging.size() + 1), List.of());
        HtmlTable table = new HtmlTable("lllll", "When", "Who", "Action", "Detail", "Configuration")
                .whenEmpty("Nothing has been changed yet.");
        entries.stream()
                .limit(paging.size())
                .forEach(entry -> table.row(
                        HtmlTable.noWrap(
                                DisplayText.dayAndTime(LocalDateTime.ofInstant(entry.time(), ZoneId.systemDefault()))),
                        entry.user(),
                        HtmlTable.noWrap(entry.action()),
                        entry.detail(),
                        HtmlTable.noWrap(DisplayText.shortDigest(entry.configDigest()))));
        return new PageBuilder("Audit", "Audit log", "list")
                .intro("Newest first, from the console and the command line alike.")
                .table(table.paged(paging.pager("", entries.size() > paging.size(), Link.to("/audit"))))
                .build();
    }
}
