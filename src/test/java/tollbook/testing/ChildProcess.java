package tollbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import tollbook.app.cli.Main;
import tollbook.common.Parallel;

/** Tollbook in a process of its own, which a test can signal or kill. */
public final class ChildProcess implements AutoCloseable {
    private static final long TIMEOUT_SECONDS = 120;

    private final Process process;
    private final Path out;
    private final Path err;

    private ChildProcess(Site site, List<String> prefix, List<String> javaOptions, Object... arguments)
            throws IOException {
        out = Files.createTempFile(site.root, "out", ".txt");
        err = Files.createTempFile(site.root, "err", ".txt");
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(javaOptions);
        command.add(Main.class.getName());
        command.addAll(List.of(Site.strings(arguments)));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("TOLLBOOK_"));
        builder.environment().putAll(site.environmentFor(arguments));
        process = builder.start();
    }

    public static ChildProcess start(Site site, Object... arguments) throws IOException {
        return new ChildProcess(site, List.of(), List.of(), arguments);
    }

    public static ChildProcess startWithHeap(Site site, String heap, Object... arguments) throws IOException {
        return new ChildProcess(site, List.of(), List.of("-Xmx" + heap), arguments);
    }

    /** The jar's classes take the place of the program's. */
    public static ChildProcess startWithJar(Site site, Path jar, Object... arguments) throws IOException {
        String classPath = jar + File.pathSeparator + System.getProperty("java.class.path");
        return new ChildProcess(site, List.of(), List.of("-cp", classPath), arguments);
    }

    /** Writes past this size fail, as they do on a full disk. */
    public static ChildProcess startWithFileLimit(Site site, int kibibytes, Object... arguments) throws IOException {
        return new ChildProcess(
                site, List.of("bash", "-c", "ulimit -f " + kibibytes + "; exec \"$@\"", "bash"), List.of(), arguments);
    }

    /** Waits until something is so, and fails if the process ends first. */
    public void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as("still running: %s", Site.read(err))
                    .isTrue();
            Parallel.sleep(2);
        }
    }

    /** What it has written to standard error so far. */
    public String errorOutput() {
        return Site.read(err);
    }

    public void awaitErrorOutput(String words) {
        await(() -> errorOutput().contains(words));
    }

    public ChildProcess signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
        return this;
    }

    public Site.Result result() throws InterruptedException {
        assertThat(process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS))
                .as("ended")
                .isTrue();
        return new Site.Result(process.exitValue(), Site.read(out), Site.read(err));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
