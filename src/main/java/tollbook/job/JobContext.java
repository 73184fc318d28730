package tollbook.job;

import tollbook.common.ProgressCounter;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.Run;
import tollbook.store.Store;

/**
 * What the steps of a job work with.
 *
 * @param user who asked for it, for the audit log
 */
public record JobContext(
        Store store,
        CompiledConfiguration rules,
        JobTuning tuning,
        ProgressListener watcher,
        StopSignal stop,
        String user) {
    /** Reports to the watcher, and throws {@link StopSignal.StoppedException} once a stop has been asked for. */
    ProgressCounter stoppableProgress() {
        return units -> {
            watcher.advance(units, 0);
            if (stop.isRequested()) {
                throw new StopSignal.StoppedException();
            }
        };
    }

    /** Whether a run was begun under these very rules, so that carrying it on mixes no two. */
    boolean began(Run run) {
        return run.configDigest().equals(rules.configuration().digest())
                && run.dictionaryDigest().equals(rules.dictionaryFile().digest());
    }

    void audit(String action, String detail) {
        store.audit().add(user, action, detail, rules.configuration().digest());
    }
}
