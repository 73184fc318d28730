package tollbook.app.console;

import java.util.Map;
import java.util.function.Function;
import tollbook.operations.search.CallQuery;

/** Converts between a {@link CallQuery} and the query parameters of a URL. */
final class CallQueryParameters {
    private CallQueryParameters() {}

    /** The call id and the cause are not stripped, because a switch may write blanks in an id or a trunk's name. */
    static CallQuery parse(Map<String, String> parameters) {
        Function<String, String> stripped =
                name -> parameters.getOrDefault(name, "").strip();
        String file = stripped.apply("file");
        return new CallQuery(
                PeriodChoice.parse(stripped.apply("period")),
                parameters.getOrDefault("id", ""),
                stripped.apply("account"),
                stripped.apply("item"),
                stripped.apply("code"),
                stripped.apply("jurisdiction"),
                parameters.getOrDefault("cause", ""),
                file.matches("\\d{1,18}") ? Long.parseLong(file) : CallQuery.ANY_FILE);
    }

    static Link link(String path, CallQuery query) {
        return Link.to(path)
                .with("period", query.period())
                .with("id", query.callId())
                .with("account", query.account())
                .with("item", query.item())
                .with("code", query.code())
                .with("jurisdiction", query.jurisdiction())
                .with("cause", query.cause())
                .with("file", query.fileId() == CallQuery.ANY_FILE ? null : query.fileId());
    }
}
