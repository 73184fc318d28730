package tollbook.batch;

import tollbook.store.Store;
import tollbook.support.Progress;

/** What the steps of a job work with. */
record JobContext(Store store, Rules rules, Tuning tuning, Watcher watcher, StopSwitch stop) {
    /** Reports to the watcher, and throws {@link StopSwitch.Stopped} once a stop has been asked for. */
    Progress stoppableProgress() {
        return units -> {
            watcher.advance(units, 0);
            if (stop.isRequested()) {
                throw new StopSwitch.Stopped();
            }
        };
    }
}
