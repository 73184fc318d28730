package tollbook.bench;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import tollbook.common.DurableFiles;

/**
 * One timed run.
 *
 * @param peakKibibytes the most resident memory that Linux reports for the process, or 0 elsewhere
 */
record Timing(double seconds, long peakKibibytes) {
    /** Runs a command, which must succeed, after letting the disk finish what others have written. */
    static Timing of(List<String> command) throws IOException, InterruptedException {
        new ProcessBuilder("sync").start().waitFor();
        Path log = Files.createTempFile("tollbook-bench-", ".log");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            long peak = 0;
            while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, highWaterMark(process));
            }
            Timing timing = new Timing(secondsSince(start), peak);
            if (process.exitValue() != 0) {
                throw new IllegalStateException(
                        command + " exited with " + process.exitValue() + ":\n" + Files.readString(log));
            }
            return timing;
        } finally {
            Files.delete(log);
        }
    }

    /** Reads files on one thread and does nothing with them. */
    static Timing ofReading(List<Path> files) throws IOException {
        long start = System.nanoTime();
        for (Path file : files) {
            try (FileChannel channel = FileChannel.open(file)) {
                DurableFiles.forEachSlice(channel, 0, channel.size(), (bytes, length) -> {});
            }
        }
        return new Timing(secondsSince(start), 0);
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private static long highWaterMark(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }
}
