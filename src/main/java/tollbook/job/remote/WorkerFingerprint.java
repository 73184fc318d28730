package tollbook.job.remote;

import java.util.Objects;
import tollbook.rating.CompiledConfiguration;

/** What a manager and a worker must have in common to rate a call alike: the version, configuration and dictionary. */
final class WorkerFingerprint {
    private WorkerFingerprint() {}

    static String of(CompiledConfiguration compiled) {
        String version = Objects.requireNonNullElse(
                WorkerFingerprint.class.getPackage().getImplementationVersion(), "(unpackaged)");
        return "version " + version + ", configuration "
                + compiled.configuration().digest() + ", ledger "
                + compiled.dictionaryFile().digest();
    }
}
