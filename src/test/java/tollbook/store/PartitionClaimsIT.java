package tollbook.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.Parallel;
import tollbook.store.duplicate.BucketRange;
import tollbook.testing.Site;

/** The fence, at the moments that a signal can only hit by luck. */
class PartitionClaimsIT {
    private static final long PARTITION = 7;
    private static final long RUN = 3;
    private static final String EDITION = "this one";

    private Site site;
    private Store worker;

    @BeforeEach
    void offerAPartition(@TempDir Path folder) {
        site = new Site(folder).onPostgres();
        try (Store manager = openForJob()) {
            manager.claims().offer(PARTITION, RUN, EDITION);
        }
        worker = Store.openForWorker(new DataFolder(site.data), site.database(), 2);
    }

    @AfterEach
    void close() {
        worker.close();
    }

    @Test
    void onlyTheLastToTakeAPartitionCommits() {
        CommitFence late = take(Duration.ofMinutes(1));
        CommitFence last = take(Duration.ofMinutes(1));
        assertThat(worker.claims().claim(PARTITION, "another", Duration.ofMinutes(1)))
                .isEmpty();

        commit(last, 2, () -> {});
        assertThatThrownBy(() -> commit(late, 1, () -> {})).isInstanceOf(PartitionClaims.ClaimLostException.class);
        assertThat(worker.comparedRanges().findings(RUN, BucketRange.ALL)).containsExactly(2);
        assertThat(late.token()).isNotEqualTo(last.token());
    }

    @Test
    void oneThatFreezesInMidCommitHoldsNobodyUpAndLosesItsChanges() {
        CommitFence frozen = take(Duration.ofMillis(500));
        Runnable meanwhile = () -> Parallel.await(Parallel.start("heir", () -> {
            commit(take(Duration.ofMinutes(1)), 2, () -> {});
            return true;
        }));

        assertThatThrownBy(() -> commit(frozen, 1, meanwhile)).matches(DatabaseOutage::isCauseOf);
        assertThat(worker.comparedRanges().findings(RUN, BucketRange.ALL)).containsExactly(2);
    }

    @Test
    void whoeverLocksTheFolderShutsAllWorkersOut() {
        CommitFence fence = take(Duration.ofMinutes(1));
        openForJob().close();

        assertThatThrownBy(() -> commit(fence, 1, () -> {})).isInstanceOf(PartitionClaims.ClaimLostException.class);
        assertThat(worker.claims().claim(PARTITION, EDITION, Duration.ofMinutes(1)))
                .isEmpty();
    }

    private Store openForJob() {
        return Store.openForJob(new DataFolder(site.data), site.database(), 2);
    }

    private CommitFence take(Duration longestHold) {
        return worker.claims()
                .claim(PARTITION, EDITION, longestHold)
                .orElseThrow()
                .fence();
    }

    private void commit(CommitFence fence, int finding, Runnable beforeCommit) {
        worker.commitDurably(() -> {
            fence.lockClaimOrThrow();
            worker.comparedRanges().put(RUN, BucketRange.ALL, new byte[] {(byte) finding});
            beforeCommit.run();
        });
    }
}
