package tollbook.operations.intake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import tollbook.store.FileName;
import tollbook.store.SourceFile;

/**
 * A file as an operator thinks of it: one file, however often it was moved and however much it grew. A copy is another
 * offered file, which holds the same stored files.
 *
 * @param names each name that it was seen under, with the stored file that it then ended with
 * @param fileIds the stored files whose records it holds
 */
record OfferedFile(List<FileName> names, Set<Long> fileIds) {
    /** A name, and the first part of the text that was seen under it. Other text under that name is another file. */
    private record Key(long firstPartId, String name) {}

    /** The name that it was seen under last. */
    FileName latestName() {
        Set<String> left = new LinkedHashSet<>();
        names.forEach(name -> left.add(name.movedFrom()));
        return names.stream()
                .filter(name -> !left.contains(name.name()))
                .reduce((earlier, later) -> later.fileId() >= earlier.fileId() ? later : earlier)
                .orElse(names.get(names.size() - 1));
    }

    /**
     * Groups the names of stored files into offered files. It does no I/O.
     *
     * @param files in order of id, with every file that one of them grew from
     */
    static List<OfferedFile> group(List<SourceFile> files, Collection<FileName> aliases) {
        Grouping grouping = new Grouping();
        Map<Long, List<FileName>> aliasesByFile = new HashMap<>();
        aliases.forEach(alias -> aliasesByFile
                .computeIfAbsent(alias.fileId(), id -> new ArrayList<>())
                .add(alias));
        files.forEach(file -> grouping.add(file, aliasesByFile.getOrDefault(file.id(), List.of())));
        return grouping.offeredFiles();
    }

    private static final class Grouping {
        private final Map<Long, Long> previousIds = new HashMap<>();
        private final Map<Long, Long> firstPartIds = new HashMap<>();
        private final Map<Long, List<FileName>> namesByFile = new LinkedHashMap<>();

        /** Leads from each key towards the one that stands for its group. */
        private final Map<Key, Key> joined = new HashMap<>();

        void add(SourceFile file, List<FileName> aliases) {
            long previousId = file.start().previousFileId();
            long firstPartId = firstPartIds.getOrDefault(previousId, file.id());
            previousIds.put(file.id(), previousId);
            firstPartIds.put(file.id(), firstPartId);
            FileName rated = FileName.of(file);
            // A log that was renamed and then written to keeps its inode.
            namesByFile.getOrDefault(previousId, List.of()).stream()
                    .filter(earlier -> earlier.inode().equals(rated.inode())
                            && earlier.entry().equals(rated.entry()))
                    .forEach(earlier -> join(keyOf(earlier), keyOf(rated)));
            List<FileName> names = new ArrayList<>(List.of(rated));
            for (FileName alias : aliases) {
                names.add(alias);
                String movedFrom = alias.movedFrom();
                if (movedFrom != null) {
                    join(new Key(firstPartId, movedFrom), keyOf(alias));
                }
            }
            namesByFile.put(file.id(), names);
        }

        List<OfferedFile> offeredFiles() {
            Map<Key, OfferedFile> groups = new LinkedHashMap<>();
            namesByFile.values().stream().flatMap(List::stream).forEach(name -> {
                OfferedFile group = groups.computeIfAbsent(
                        groupOf(keyOf(name)), key -> new OfferedFile(new ArrayList<>(), new TreeSet<>()));
                group.names.add(name);
                long id = name.fileId();
                while (previousIds.containsKey(id) && group.fileIds.add(id)) {
                    id = Objects.requireNonNull(previousIds.get(id));
                }
            });
            return List.copyOf(groups.values());
        }

        private Key keyOf(FileName name) {
            return new Key(Objects.requireNonNull(firstPartIds.get(name.fileId())), name.name());
        }

        private void join(Key earlier, Key later) {
            if (!groupOf(earlier).equals(groupOf(later))) {
                joined.put(groupOf(later), groupOf(earlier));
            }
        }

        private Key groupOf(Key key) {
            Key group = key;
            for (Key next = joined.get(group); next != null; next = joined.get(group)) {
                group = next;
            }
            return group;
        }
    }
}
