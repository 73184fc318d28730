package tollbook.operations;

import tollbook.store.Store;

/** Writes entries to the audit log in the name of one user, under one configuration. */
public final class Auditor {
    private final Store store;
    private final String user;
    private final String configDigest;

    public Auditor(Store store, String user, String configDigest) {
        this.store = store;
        this.user = user;
        this.configDigest = configDigest;
    }

    /** Inside a transaction, the entry is committed together with the change that it describes. */
    public void record(String action, String detail) {
        store.audit().add(user, action, detail, configDigest);
    }
}
