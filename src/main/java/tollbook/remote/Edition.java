package tollbook.remote;

import java.util.Objects;
import tollbook.rating.Rules;

/** Names all that a manager and a worker must agree on, so that a call is rated the same whoever rates it. */
final class Edition {
    private Edition() {}

    static String of(Rules rules) {
        String version =
                Objects.requireNonNullElse(Edition.class.getPackage().getImplementationVersion(), "(unpackaged)");
        return "version " + version + ", configuration " + rules.configuration().digest() + ", ledger "
                + rules.ledgerFile().digest();
    }
}
