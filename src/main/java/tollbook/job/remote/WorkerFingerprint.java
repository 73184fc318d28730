package tollbook.job.remote;

import java.util.Objects;
import tollbook.rating.CompiledConfiguration;

/** Names all that a manager and a worker must agree on, so that a call is rated the same whoever rates it. */
final class WorkerFingerprint {
    private WorkerFingerprint() {}

    static String of(CompiledConfiguration rules) {
        String version = Objects.requireNonNullElse(
                WorkerFingerprint.class.getPackage().getImplementationVersion(), "(unpackaged)");
        return "version " + version + ", configuration " + rules.configuration().digest() + ", ledger "
                + rules.dictionaryFile().digest();
    }
}
