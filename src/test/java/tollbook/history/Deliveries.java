package tollbook.history;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.testing.Site;
import tollbook.testing.Table;

/**
 * The files that the switches have sent, and so the calls that are facts: those in a file that stands, less those written
 * off. A step returns false if it found nothing to act on.
 */
final class Deliveries {
    private final Operator operator;
    private final Tables tables;
    private final List<Delivery> files = new ArrayList<>();
    private final Set<Call> writtenOff = new HashSet<>();
    private int callsMade;

    private static final class Delivery {
        final String name;
        final List<Call> calls;

        /** The names under which it has been rated: its own, and that of a copy that was cut short. */
        final List<Path> paths = new ArrayList<>();

        boolean awaitsWhole;
        boolean wasCut;
        boolean withdrawn;

        /** A file and its exact copies share one set of stored records, under any of their names. */
        boolean hasExactCopy;

        boolean isCopy;

        Delivery(String name, List<Call> calls) {
            this.name = name;
            this.calls = calls;
        }

        String traits() {
            return calls.get(0).traits() + " " + calls.size() + " " + isCopy;
        }

        String text() {
            return Call.HEADER + calls.stream().map(Call::row).collect(Collectors.joining());
        }

        /** The text without the last digit of the last duration. */
        String cutText() {
            return text().substring(0, text().length() - 2);
        }

        Stream<Call> wholeCalls() {
            return calls.stream().limit(calls.size() - (awaitsWhole ? 1 : 0));
        }
    }

    Deliveries(Operator operator, Tables tables) {
        this.operator = operator;
        this.tables = tables;
    }

    /** The rows that a clean run is given. */
    String facts() {
        return standing(call -> call.flaw() == Call.Flaw.NONE && !writtenOff.contains(call)).stream()
                .map(Call::row)
                .collect(Collectors.joining());
    }

    boolean rate(Choices choose) {
        Delivery file = add(newCalls(2 + choose.below(5), choose));
        send(file, choose.oneIn(6) ? "run" : "rate", file.name, file.text());
        return true;
    }

    /** Sends a file again, whether or not it was withdrawn; or an exact copy; or a new file with some old records. */
    boolean sendAgain(Choices choose) {
        if (files.isEmpty()) {
            return false;
        }
        Delivery file = choose.among(files, Delivery::traits);
        if (file.withdrawn || file.awaitsWhole || choose.oneIn(6)) {
            sendWhole(file);
        } else if (choose.oneIn(4)) {
            Delivery copy = add(file.calls);
            copy.isCopy = true;
            file.hasExactCopy = true;
            sendWhole(copy);
        } else {
            List<Call> calls = newCalls(1, choose);
            file.calls.stream().filter(call -> !choose.oneIn(3)).forEach(calls::add);
            sendWhole(add(calls));
        }
        return true;
    }

    /** Sends a file that ends within its last record: before it grows, or as a copy before or after the whole. */
    boolean cutShort(Choices choose) {
        List<Call> calls = newCalls(1 + choose.below(2), choose);
        calls.add(Call.steady("c" + ++callsMade, choose));
        Delivery file = add(calls);
        file.wasCut = true;
        int order = choose.below(3);
        file.awaitsWhole = order != 0;
        if (!file.awaitsWhole) {
            sendWhole(file);
        }
        send(file, "rate", order == 1 ? file.name : "cut-" + file.name, file.cutText());
        return true;
    }

    /** Sends the whole of each file that has only come cut short. Until then the facts are not known. */
    void sendAwaited() {
        files.stream().filter(file -> file.awaitsWhole && !file.withdrawn).forEach(this::sendWhole);
    }

    boolean correct(Choices choose) {
        List<Call> flawed = standing(call -> call.flaw() != Call.Flaw.NONE);
        if (flawed.isEmpty()) {
            return false;
        }
        List<Call> calls = List.of(choose.among(flawed, Call::traits).corrected());
        sendWhole(files.stream()
                .filter(file -> file.calls.equals(calls))
                .findFirst()
                .orElseGet(() -> add(calls)));
        return true;
    }

    /** Writes off a record that is in suspense, and that today's tables would suspend too. */
    boolean writeOff(Choices choose) {
        List<Call> candidates = standing(call -> call.isSuspendedUnder(tables) && !writtenOff.contains(call));
        if (candidates.isEmpty()) {
            return false;
        }
        Call call = choose.among(candidates, Call::traits);
        Table suspended =
                operator.query("export", "calls", "--status", "suspended").table();
        if (!suspended.show("call_id").contains(call.id())) {
            return false;
        }
        operator.run("suspense", "write-off", "--call-id", call.id(), "--reason", "test");
        writtenOff.add(call);
        return true;
    }

    boolean recycle(Choices choose) {
        if (!writtenOff.isEmpty() && choose.oneIn(2)) {
            operator.run("suspense", "recycle", "--cause", "written-off");
            writtenOff.clear();
        } else {
            operator.run("suspense", "recycle");
        }
        return true;
    }

    boolean withdraw(Choices choose, YearMonth firstKept) {
        List<Delivery> candidates = files.stream()
                .filter(file -> !file.withdrawn && !sharesWrittenOffCall(file))
                .toList();
        if (candidates.isEmpty()) {
            return false;
        }
        Delivery file = choose.among(candidates, Delivery::traits);
        Object[] command =
                Stream.concat(Stream.of("withdraw"), file.paths.stream()).toArray();
        boolean mayBeRefused = file.calls.stream().anyMatch(call -> mayBePurged(call.day(), firstKept));
        Site.Result result = mayBeRefused ? operator.runOrRefuse(command) : operator.run(command);
        if (result.status() == 0) {
            file.withdrawn = true;
            file.paths.clear();
            file.calls.forEach(writtenOff::remove);
        }
        return file.withdrawn;
    }

    /** The facts do not say whether a write-off outlives its file, if another file repeats the record. */
    private boolean sharesWrittenOffCall(Delivery file) {
        return files.stream()
                .filter(other -> other != file && !other.withdrawn)
                .flatMap(other -> other.calls.stream())
                .anyMatch(call -> writtenOff.contains(call) && file.calls.contains(call));
    }

    /** Checks that each record has one row, and that no call is rated twice or lost. */
    void checkCounts(YearMonth firstKept) {
        Table rows = operator.query("export", "calls").table();
        String shown = String.join("\n", rows.show("call_id", "duration", "status", "reason", "file"))
                .replace(operator.site.root + "/", "");
        for (Delivery file : files) {
            if (firstKept.equals(Choices.FIRST_MONTH) && !file.wasCut && !file.hasExactCopy && !file.isCopy) {
                int stored = rows.where("file", ".*/" + file.name).rows().size();
                Difference.check(
                        stored == (file.withdrawn ? 0 : file.calls.size()),
                        "a file's records do not balance",
                        file.name + "\n" + shown);
            }
        }
        List<String> rated = rows.where("status", "rated").show("call_id");
        Difference.check(new HashSet<>(rated).size() == rated.size(), "a call is rated twice", shown);
        for (Call call : standing(call -> call.flaw() == Call.Flaw.NONE && !mayBePurged(call.day(), firstKept))) {
            boolean mustBeRated = call.calling().equals(Tables.STEADY_LINE);
            Difference.check(!mustBeRated || rated.contains(call.id()), "a call is lost", call.id() + "\n" + shown);
        }
    }

    /** Whether a day is in a purged period under either bill day. */
    private static boolean mayBePurged(LocalDate day, YearMonth firstKept) {
        return day.isBefore(firstKept.atDay(15));
    }

    private List<Call> standing(Predicate<Call> chosen) {
        return files.stream()
                .filter(file -> !file.withdrawn)
                .flatMap(Delivery::wholeCalls)
                .distinct()
                .filter(chosen)
                .toList();
    }

    private List<Call> newCalls(int count, Choices choose) {
        List<Call> calls = new ArrayList<>();
        while (calls.size() < count) {
            calls.add(Call.random("c" + ++callsMade, choose));
        }
        return calls;
    }

    private Delivery add(List<Call> calls) {
        Delivery file = new Delivery("f" + (files.size() + 1) + ".csv", calls);
        files.add(file);
        return file;
    }

    private void sendWhole(Delivery file) {
        send(file, "rate", file.name, file.text());
        file.awaitsWhole = false;
    }

    private void send(Delivery file, String command, String name, String text) {
        Path path = operator.put(name, text);
        operator.run(command, path);
        file.withdrawn = false;
        if (!file.paths.contains(path)) {
            file.paths.add(path);
        }
    }
}
