package tollbook.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.Bytes;

class TableDumpTest {
    @Test
    void theTablesAreThoseOfEachVersionsMigrationsInAnOrderThatLoads() {
        assertThat(OwnTables.of(1).names()).contains("segment").doesNotContain("listed_segment");
        assertThat(OwnTables.of(5).names())
                .containsSubsequence("batch_job_instance", "batch_job_execution", "batch_step_execution")
                .containsSubsequence("run", "source_file")
                .doesNotContain("segment", "flyway_schema_history");
        assertThat(OwnTables.of(5).identityColumns()).containsEntry("file_alias", "id");
    }

    @Test
    void someoneElsesTableInAnOlderBackupIsPassedOver(@TempDir Path root) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        writeTable(out, "ledger", List.of("amount in $", "note"), List.of("1.25", "paid"));
        writeTable(out, "rated_path", List.of("path", "stamp"), List.of("/cdr/a.csv", "1 2 3"));
        out.writeUTF("");

        try (StoreFixture fixture = new StoreFixture(root)) {
            new TableDump(fixture.store.dataSource(), 4)
                    .read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));

            assertThat(fixture.store.files().ratedPaths()).containsExactly(Path.of("/cdr/a.csv"));
        }
    }

    private static void writeTable(DataOutputStream out, String name, List<String> columns, List<String> row)
            throws IOException {
        out.writeUTF(name);
        out.writeByte(columns.size());
        for (String column : columns) {
            out.writeUTF(column);
        }
        out.writeBoolean(true);
        for (String value : row) {
            out.writeByte('s');
            out.writeInt(value.length());
            out.write(Bytes.utf8(value));
        }
        out.writeBoolean(false);
    }
}
