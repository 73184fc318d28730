package tollbook.config.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.config.importing.Sources.lerg6;
import static tollbook.config.importing.Sources.lerg8;
import static tollbook.config.importing.Sources.office;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tollbook.common.UsageException;
import tollbook.testing.Site;

/** Seeded damage to each kind of source: it is refused, or every row is accounted for and the tables are sound. */
class DamagedSourceIT {
    private static final int ROUNDS = 200;
    private static final String DAMAGE = "0123456789AEMDXY ,;\t\n\r\"'=-/$\\é\0";
    private static final ImportOptions OPTIONS = new ImportOptions(Set.of(), Map.of(), LocalDate.of(2026, 12, 1));

    @ParameterizedTest
    @EnumSource(NumberingFileKind.class)
    @Timeout(120)
    void everyRowIsAccountedFor(NumberingFileKind kind, @TempDir Path folder) {
        Random random = new Random(kind.ordinal());
        String header = Map.of(
                        NumberingFileKind.AREA_CODES,
                        Sources.AREA_HEADER,
                        NumberingFileKind.OFFICE_CODES,
                        Sources.OFFICE_HEADER)
                .getOrDefault(kind, "");
        int withBadRows = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String rows = damage(rowsOf(kind), random);
            Path file = Site.write(folder.resolve("source.txt"), header + rows);
            NumberingImport result;
            try {
                result = new NumberingImport(folder.resolve("none"), List.of(file), OPTIONS);
            } catch (UsageException e) {
                assertThat(e).hasMessageContaining("Cannot import " + file);
                continue;
            }
            ImportedFile source = result.sources().get(0);
            int bad = source.counts().getOrDefault(RowOutcome.BAD, 0);
            assertThat(source.faults().stream()
                            .map(fault -> fault.split(": ", 2)[0])
                            .distinct())
                    .as(rows)
                    .hasSize(bad);
            // Only the area code report may have a line break inside quotes.
            if (kind != NumberingFileKind.AREA_CODES
                    || rows.lines().allMatch(row -> row.matches("[^\"]*(\"[^\"]*\")?"))) {
                assertThat(source.counts().values().stream()
                                .mapToLong(count -> count)
                                .sum())
                        .as(rows)
                        .isEqualTo(rows.lines()
                                .filter(row -> !row.matches("[\\x00- ,;]*"))
                                .count());
            }
            Path out = folder.resolve("out-" + round);
            result.write(out, line -> {});
            EditableNumberingTables written = EditableNumberingTables.read(out);
            assertThat(List.of(written.centers.size(), written.prefixes.size()))
                    .isEqualTo(result.tables().stream()
                            .map(table -> table.counts.added())
                            .toList());
            withBadRows += Math.min(bad, 1);
        }
        assertThat(withBadRows).isGreaterThan(ROUNDS / 4);
    }

    private static String rowsOf(NumberingFileKind kind) {
        return switch (kind) {
            case AREA_CODES -> Sources.AREA_ROWS;
            case OFFICE_CODES ->
                office("WV", "304-530", "MOOREFIELD", "AS")
                        + office("WV", "304-531", "", "UA")
                        + office("VA", "276-222", "STUART", "AS");
            case LERG_6 ->
                lerg6("", "304530A", "WV", "MOOREFIELD")
                        + lerg6("M120126", "3045301", "WV", "ROMNEY")
                        + lerg6("D010127", "416222A", "ON", "TORONTO");
            case LERG_8 ->
                lerg8("256", "WV", "ROMNEY", "ROMNEY", 5728, 1880)
                        + lerg8("46017", "FL", "MIAMI", "MIAMI", 8351, 527)
                        + lerg8("244", "VA", "STUART", "STUART", 6350, 1780);
        };
    }

    private static String damage(String rows, Random random) {
        StringBuilder text = new StringBuilder(rows);
        for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            char c = DAMAGE.charAt(random.nextInt(DAMAGE.length()));
            switch (random.nextInt(3)) {
                case 0 -> text.insert(at, c);
                case 1 -> text.setCharAt(at, c);
                default -> text.delete(at, at + 1 + random.nextInt(20));
            }
        }
        return text.toString();
    }
}
