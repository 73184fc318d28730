package tollbook.operations.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tollbook.common.FaultPoint;
import tollbook.testing.Site;
import tollbook.testing.Table;

/**
 * However the records of calls are cut into files and runs, ordered, repeated, withdrawn or interrupted, the bill is the
 * same. {@code -Darrivals=N} tries more seeds.
 */
class AnyArrivalIT {
    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("arrivals", 4));
    }

    @AfterEach
    void removeFault() {
        FaultPoint.setListener(moment -> {});
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBillIsTheSame(int seed, @TempDir Path folder) {
        Random random = new Random(seed);
        SplitCalls calls = new SplitCalls(random, 60);
        Site site = new Site(folder).lines(SplitCalls.LINES).configure("tollbook.yml", SplitCalls.SOURCES);
        List<Path> files = cutIntoFiles(calls, site, random);
        for (int from = 0, to; from < files.size(); from = to) {
            to = Math.min(files.size(), from + 1 + random.nextInt(5));
            List<Object> command = new ArrayList<>(
                    List.of(random.nextBoolean() ? "rate" : "run", "--chunk-size", 1 + random.nextInt(40)));
            command.addAll(files.subList(from, to));
            perhapsFail(site, random, command.toArray());
            site.tollbook(command.toArray()).expect(0);
            if (random.nextInt(3) == 0) {
                Path withdrawn = files.get(random.nextInt(to));
                site.tollbook("withdraw", withdrawn).expect(0);
                site.tollbook("rate", withdrawn).expect(0);
            } else if (random.nextInt(4) == 0) {
                site.tollbook("suspense", "recycle").expect(0);
            }
        }

        Table stored = site.exportCalls();
        assertThat(stored.where("status", "rated").show("account", "billed_seconds"))
                .containsExactlyInAnyOrderElementsOf(calls.expected);
        assertThat(stored.where("status", "suspended").rows()).isEmpty();
        long minutes = calls.expected.stream()
                .mapToLong(call -> Long.parseLong(call.split(" ")[1]) / 60)
                .sum();
        assertThat(site.bill("2026-11").where("code", "toll.*").sum("amount"))
                .isEqualByComparingTo(BigDecimal.valueOf(14 * minutes, 2));
        site.tollbook("reconcile").expect(0);
    }

    /** One record in ten comes twice. */
    private static List<Path> cutIntoFiles(SplitCalls calls, Site site, Random random) {
        List<Path> files = new ArrayList<>();
        calls.records.forEach((name, records) -> {
            List<String> all = new ArrayList<>(records);
            records.stream().filter(record -> random.nextInt(10) == 0).forEach(all::add);
            Collections.shuffle(all, random);
            for (int from = 0, to; from < all.size(); from = to) {
                to = Math.min(all.size(), from + 2 + random.nextInt(all.size() / 2 + 1));
                files.add(Site.write(
                        site.inbox.resolve(name + "/" + from + ".log"), String.join("", all.subList(from, to))));
            }
        });
        Collections.shuffle(files, random);
        return files;
    }

    /** The disk fills at a moment counted back from the last commits, which are those of assembly. */
    private static void perhapsFail(Site site, Random random, Object[] command) {
        if (random.nextBoolean()) {
            AtomicInteger syncsLeft = new AtomicInteger(2 + random.nextInt(4));
            AtomicInteger momentsLeft = new AtomicInteger(random.nextInt(15));
            FaultPoint.setListener(moment -> {
                if (syncsLeft.get() <= 0 && momentsLeft.decrementAndGet() < 0) {
                    throw new IOException("No space left on device");
                }
                syncsLeft.addAndGet(moment == FaultPoint.Moment.DATABASE_SYNCED ? -1 : 0);
            });
            assertThat(site.tollbook(command).status()).isIn(0, 1);
            FaultPoint.setListener(moment -> {});
        }
    }
}
