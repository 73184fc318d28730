package tollbook.app.console;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.servlet.ModelAndView;

/** Builds one page: a template and its values, inside the layout that all pages share. */
final class PageBuilder {
    private static final List<HtmlTable.TableCell> SECTIONS = Stream.of(
                    "Jobs", "Files", "Suspense", "Invoices", "Calls", "Access", "Quote", "Tariffs", "Audit")
            .map(name -> HtmlTable.link(name, "/" + name.toLowerCase(Locale.ROOT)))
            .toList();

    private final ModelAndView view = new ModelAndView("layout");

    /** {@code section} is the menu entry to highlight, or empty for none. */
    PageBuilder(String section, String title, String template) {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        with("sections", SECTIONS).with("section", section).with("title", title).with("template", template);
        with("now", DisplayText.timeOfDay(DisplayText.now())).with("refresh", 0).with("intro", "");
        with("user", user == null ? "" : user.getName());
        with(
                "operator",
                user != null
                        && AuthorityUtils.authorityListToSet(user.getAuthorities())
                                .contains(ConsoleUser.Role.OPERATOR.name()));
    }

    PageBuilder with(String name, @Nullable Object value) {
        view.addObject(name, value);
        return this;
    }

    /** Sets the page's main table. */
    PageBuilder table(HtmlTable table) {
        return with("table", table);
    }

    /** Sets the paragraph under the title. */
    PageBuilder intro(String text) {
        return with("intro", text);
    }

    /** Makes the page reload itself; 0 seconds means never. */
    PageBuilder refreshEvery(int seconds) {
        return with("refresh", seconds);
    }

    ModelAndView buildWithStatus(HttpStatus status) {
        view.setStatus(status);
        return view;
    }

    ModelAndView build() {
        return view;
    }
}
