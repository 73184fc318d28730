package tollbook.console;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.servlet.ModelAndView;

/** One page: a template, what it shows, and the frame that all pages share. */
final class Screen {
    private static final List<Grid.Box> SECTIONS = Stream.of(
                    "Jobs", "Files", "Suspense", "Invoices", "Calls", "Access", "Quote", "Tariffs", "Audit")
            .map(name -> Grid.link(name, "/" + name.toLowerCase(Locale.ROOT)))
            .toList();

    private final ModelAndView page = new ModelAndView("layout");

    /** Takes the name of the section that it is in, or "". */
    Screen(String section, String title, String template) {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        with("sections", SECTIONS).with("section", section).with("title", title).with("template", template);
        with("now", Phrases.clock(Phrases.now())).with("refresh", 0).with("lead", "");
        with("user", user == null ? "" : user.getName());
        with(
                "operator",
                user != null
                        && AuthorityUtils.authorityListToSet(user.getAuthorities())
                                .contains(ConsoleUser.Role.OPERATOR.name()));
    }

    Screen with(String name, @Nullable Object value) {
        page.addObject(name, value);
        return this;
    }

    /** Words under the title. */
    Screen lead(String words) {
        return with("lead", words);
    }

    /** 0 for never. */
    Screen refreshEvery(int seconds) {
        return with("refresh", seconds);
    }

    ModelAndView status(HttpStatus status) {
        page.setStatus(status);
        return page;
    }

    ModelAndView done() {
        return page;
    }
}
