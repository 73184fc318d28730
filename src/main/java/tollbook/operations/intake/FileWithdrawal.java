package tollbook.operations.intake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.store.FileName;
import tollbook.store.SourceFile;
import tollbook.store.SourceFiles;
import tollbook.store.Store;

/**
 * Works out which stored files a withdrawal takes back, and then forgets them. Taking back their records is the
 * caller's work.
 *
 * <p>A stored file stays if a file that is not withdrawn also holds it: a copy, or a longer file that starts with it.
 */
public final class FileWithdrawal {
    private final List<SourceFile> takenBack = new ArrayList<>();
    private final Map<Long, FileName> heirs = new TreeMap<>();
    private final List<FileName> forgottenNames = new ArrayList<>();
    private final Set<Path> forgottenPaths = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private FileWithdrawal() {}

    /**
     * Plans the withdrawal of every file that was rated at or below the paths. It changes nothing.
     *
     * @throws UsageException if nothing is rated under one of the paths
     */
    public static FileWithdrawal plan(Store store, List<Path> paths) {
        List<SourceFile> files = store.files().current();
        List<OfferedFile> offered =
                OfferedFile.group(files, store.files().aliases().all());
        FileWithdrawal withdrawal = new FileWithdrawal();
        Set<OfferedFile> named = withdrawal.findNamed(store, files, offered, paths);
        Map<Long, OfferedFile> otherHolders = new HashMap<>();
        offered.stream()
                .filter(file -> !named.contains(file))
                .forEach(file -> file.fileIds().forEach(id -> otherHolders.putIfAbsent(id, file)));
        Map<Long, OfferedFile> namedHolders = new HashMap<>();
        for (OfferedFile file : offered.stream().filter(named::contains).toList()) {
            file.fileIds().forEach(id -> namedHolders.put(id, file));
            withdrawal.forget(file, otherHolders);
        }
        withdrawal.noteReusedNames(named);
        Set<FileName> forgotten = Set.copyOf(withdrawal.forgottenNames);
        for (SourceFile file : files) {
            OfferedFile heir = otherHolders.get(file.id());
            if (heir == null && namedHolders.containsKey(file.id())) {
                withdrawal.takenBack.add(file);
            } else if (heir != null && forgotten.contains(FileName.of(file))) {
                withdrawal.heirs.put(file.id(), heir.latestName());
            }
        }
        return withdrawal;
    }

    /** The stored files whose records must go, in the order in which they were rated. There may be none. */
    public List<SourceFile> filesTakenBack() {
        return List.copyOf(takenBack);
    }

    /** What to tell the operator, a sentence or two each. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Forgets the files, so that they can be rated again. Call it in the transaction that takes back their records. */
    public void apply(Store store) {
        SourceFiles files = store.files();
        takenBack.forEach(file -> files.markWithdrawn(file.id()));
        forgottenNames.forEach(files.aliases()::remove);
        forgottenPaths.forEach(files::unmarkRated);
        heirs.forEach(files::passTo);
    }

    private Set<OfferedFile> findNamed(
            Store store, List<SourceFile> files, List<OfferedFile> offered, List<Path> paths) {
        NavigableMap<String, List<OfferedFile>> byName = new TreeMap<>();
        for (OfferedFile file : offered) {
            file.names()
                    .forEach(name -> byName.computeIfAbsent(name.name(), unused -> new ArrayList<>())
                            .add(file));
        }
        // A file with no records is known only as a rated path.
        NavigableMap<String, Path> ratedPaths = new TreeMap<>();
        store.files().ratedPaths().forEach(path -> ratedPaths.put(path.toString(), path));
        Set<OfferedFile> named = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Path typed : paths) {
            Set<Path> places = NamedPaths.resolve(typed);
            List<OfferedFile> found = places.stream()
                    .flatMap(place -> atOrBelow(byName, place))
                    .flatMap(List::stream)
                    .toList();
            List<Path> rated = places.stream()
                    .flatMap(place -> atOrBelow(ratedPaths, place))
                    .toList();
            if (found.isEmpty() && rated.isEmpty()) {
                named.add(findMoved(store, files, offered, typed));
            }
            named.addAll(found);
            forgottenPaths.addAll(rated);
        }
        return named;
    }

    /** Finds by its content a rated file that was moved to a path, and has not been offered under that path. */
    private OfferedFile findMoved(Store store, List<SourceFile> files, List<OfferedFile> offered, Path typed) {
        Map<Long, SourceFile> alike = findSameContent(store, files, typed);
        List<OfferedFile> holders = offered.stream()
                .filter(file -> alike.containsKey(file.latestName().fileId()))
                .toList();
        for (OfferedFile holder : holders) {
            FileName last = holder.latestName();
            if (!AliasRecorder.stillHolds(last, Objects.requireNonNull(alike.get(last.fileId())))) {
                notes.add(last.name() + " was moved to " + typed + ". They are withdrawn as one file.");
                return holder;
            }
        }
        throw new UsageException("No rated file is known at " + typed
                + (holders.isEmpty()
                        ? ", or it is withdrawn already. Give the path that the file was rated under;"
                                + " 'tollbook reconcile' lists those."
                        : ". It is a copy of " + holders.get(0).latestName().name() + "; give that path instead.")
                + " Nothing was changed.");
    }

    private static Map<Long, SourceFile> findSameContent(Store store, List<SourceFile> files, Path path) {
        Map<Long, SourceFile> alike = new HashMap<>();
        if (!Files.isRegularFile(path)) {
            return alike;
        }
        try (FileChannel text = FileChannel.open(path)) {
            ContentComparison comparison = new ContentComparison(store, text);
            long size = text.size();
            for (SourceFile file : files) {
                if (file.identity().size() == size && comparison.startsWith(file)) {
                    alike.put(file.id(), file);
                }
            }
        } catch (IOException e) {
            throw new UsageException(path + " cannot be read: " + StorageException.reason(e)
                    + ". Give the path that the file was rated under. Nothing was changed.");
        }
        return alike;
    }

    private static <T> Stream<T> atOrBelow(NavigableMap<String, T> byName, Path place) {
        String folder = place.getParent() == null ? "" : place.toString();
        // '0' is the character after '/'.
        return Stream.concat(
                Stream.ofNullable(byName.get(place.toString())),
                byName.subMap(folder + "/", folder + "0").values().stream());
    }

    /** A switch may write each day's file under one name. The earlier days' files are then no longer there to be rated again. */
    private void noteReusedNames(Set<OfferedFile> named) {
        named.stream()
                .collect(Collectors.groupingBy(file -> file.latestName().name(), TreeMap::new, Collectors.counting()))
                .forEach((name, count) -> {
                    if (count > 1) {
                        notes.add(
                                count + " different files were rated under the name " + name
                                        + ", and all are withdrawn. To keep the calls of an earlier one, rate a copy of it again.");
                    }
                });
    }

    private void forget(OfferedFile file, Map<Long, OfferedFile> otherHolders) {
        forgottenNames.addAll(file.names());
        file.names().forEach(name -> forgottenPaths.add(name.path()));
        String name = file.latestName().name();
        file.names().stream()
                .map(FileName::name)
                .filter(earlier -> !earlier.equals(name))
                .forEach(earlier -> notes.add(earlier + " was moved to " + name + ". They are withdrawn as one file."));
        for (long id : file.fileIds()) {
            OfferedFile other = otherHolders.get(id);
            if (other != null) {
                notes.add((other.fileIds().containsAll(file.fileIds()) ? "The calls" : "The first calls") + " of "
                        + name + " still count, because " + other.latestName().name()
                        + " holds them too. To take them back, withdraw that file as well.");
            }
        }
    }
}
