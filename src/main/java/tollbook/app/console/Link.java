package tollbook.app.console;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A URL within the console. Text from files belongs in the query and never in the path, as only the query is encoded.
 */
record Link(String href) {
    static Link to(String path) {
        return new Link(path);
    }

    /** Adds a query parameter, unless its value is null or empty. */
    Link with(String name, @Nullable Object value) {
        return value == null || value.toString().isEmpty()
                ? this
                : new Link(href + (href.contains("?") ? "&" : "?") + name + "="
                        + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return href;
    }
}
