package tollbook.testing;

import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Puts each {@link Site} of a test class on PostgreSQL, as {@code -Ddatabase=postgres} does for all classes. */
public final class OnPostgres implements BeforeAllCallback, AfterAllCallback {
    private static volatile boolean extended;

    static boolean isInForce() {
        return extended || "postgres".equals(System.getProperty("database"));
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        extended = true;
    }

    @Override
    public void afterAll(ExtensionContext context) {
        extended = false;
    }
}
