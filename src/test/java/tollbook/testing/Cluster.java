package tollbook.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import tollbook.common.Parallel;

/** A site on PostgreSQL with a broker, and the processes that a test starts there. */
public final class Cluster implements AutoCloseable {
    public final Site site;
    public final Artemis broker;

    private final List<ChildProcess> children = new ArrayList<>();

    /** Its jobs have four partitions to a step, and many small commits, so that there is time to interrupt them. */
    public Cluster(Site site) throws Exception {
        this.site = site.onPostgres();
        broker = new Artemis().start(brokerFolder());
        site.configure(
                "tollbook.yml",
                "batch: {threads: 1, chunk_records: 50, partitions: 4, worker_timeout: 4}\n"
                        + "broker: {url: '%s', user: %s, password: %s}\n"
                                .formatted(broker.url, Artemis.USER, Artemis.PASSWORD));
    }

    public Path brokerFolder() {
        return site.root.resolve("broker");
    }

    public ChildProcess worker() throws IOException {
        return start("worker");
    }

    public ChildProcess start(Object... arguments) throws IOException {
        return own(ChildProcess.start(site, arguments));
    }

    /** Registers a process, to be killed when the cluster is closed. */
    public ChildProcess own(ChildProcess child) {
        children.add(child);
        return child;
    }

    /** A manager within this process, which starts sooner than one of its own. */
    public CompletableFuture<Site.Result> runRemotely() {
        return Parallel.start("manager", () -> site.tollbook("run", site.inbox, "--remote"));
    }

    public long count(String from) {
        return Objects.requireNonNull(site.sql().queryForObject("SELECT COUNT(*) FROM " + from, Long.class));
    }

    @Override
    public void close() throws Exception {
        children.forEach(ChildProcess::close);
        broker.close();
    }
}
