package tollbook.config.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.TableHeader;

/** The kinds of file that can be imported. If two files disagree on a prefix, the kind listed later here wins. */
public enum NumberingFileKind {
    AREA_CODES("NANPA area code report", "prefixes and rate centers"),
    OFFICE_CODES("NANPA central office codes", "LATAs, V and H coordinates, time zones and thousands-blocks"),
    LERG_6("LERG 6", "V and H coordinates, time zones and bare area codes"),
    LERG_8("LERG 8", "prefixes and time zones");

    public final String label;
    /** What this kind of file does not provide, for the import's report. */
    public final String lacks;

    NumberingFileKind(String label, String lacks) {
        this.label = label;
        this.lacks = lacks;
    }

    /** The kind of a file that starts with this text, or null. */
    static @Nullable NumberingFileKind of(String head) {
        if (hasColumn(head, NanpaReader.AREA_CODE)) {
            return AREA_CODES;
        }
        if (hasColumn(head, NanpaReader.OFFICE_CODE)) {
            return OFFICE_CODES;
        }
        long lerg6Rows = head.lines().filter(LergReader::looksLikeLerg6).count();
        long lerg8Rows = head.lines().filter(LergReader::looksLikeLerg8).count();
        return lerg6Rows + lerg8Rows == 0 ? null : lerg6Rows > lerg8Rows ? LERG_6 : LERG_8;
    }

    private static boolean hasColumn(String head, String name) {
        return TableHeader.findLoosely(head, List.of(name), List.of()) != null;
    }
}
