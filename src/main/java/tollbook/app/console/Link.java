package tollbook.app.console;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A path in the console with its query. Text from files goes only into the query, and is encoded there. */
record Link(String href) {
    static Link to(String path) {
        return new Link(path);
    }

    /** Leaves out a value that is null or "". */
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
