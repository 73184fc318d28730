package tollbook.app.console;

import java.time.YearMonth;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.operations.suspense.SuspenseSelection;

/**
 * Which stored records a page lists. Null and "" stand for any.
 *
 * @param code an invoice line's
 * @param cause one of suspense, as a {@link SuspenseSelection} takes it
 * @param fileId a file's id, or 0
 */
record CallQuery(
        @Nullable YearMonth period,
        String callId,
        String account,
        String item,
        String code,
        String jurisdiction,
        String cause,
        long fileId) {

    static CallQuery of(Map<String, String> form) {
        Function<String, String> field = name -> form.getOrDefault(name, "").strip();
        String file = field.apply("file");
        return new CallQuery(
                PeriodChoice.parse(field.apply("period")),
                form.getOrDefault("id", ""),
                field.apply("account"),
                field.apply("item"),
                field.apply("code"),
                field.apply("jurisdiction"),
                form.getOrDefault("cause", ""),
                file.matches("\\d{1,18}") ? Long.parseLong(file) : 0);
    }

    SuspenseSelection selection() {
        return new SuspenseSelection(period, cause, "", "").requireKnownCause();
    }

    /** The same query at another page's path. */
    Link at(String path) {
        return Link.to(path)
                .with("period", period)
                .with("id", callId)
                .with("account", account)
                .with("item", item)
                .with("code", code)
                .with("jurisdiction", jurisdiction)
                .with("cause", cause)
                .with("file", fileId == 0 ? null : fileId);
    }
}
