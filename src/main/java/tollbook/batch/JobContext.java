package tollbook.batch;

import tollbook.rating.Rules;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.support.Progress;

/**
 * What the steps of a job work with.
 *
 * @param user who asked for it, for the audit log
 */
public record JobContext(Store store, Rules rules, Tuning tuning, Watcher watcher, StopSwitch stop, String user) {
    /** Reports to the watcher, and throws {@link StopSwitch.Stopped} once a stop has been asked for. */
    Progress stoppableProgress() {
        return units -> {
            watcher.advance(units, 0);
            if (stop.isRequested()) {
                throw new StopSwitch.Stopped();
            }
        };
    }

    /** Whether a run was begun under these very rules, so that carrying it on mixes no two. */
    boolean began(Run run) {
        return run.configDigest().equals(rules.configuration().digest())
                && run.ledgerDigest().equals(rules.ledgerFile().digest());
    }

    void audit(String action, String detail) {
        store.audit().add(user, action, detail, rules.configuration().digest());
    }
}
