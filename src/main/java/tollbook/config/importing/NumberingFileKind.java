package tollbook.config.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.TableHeader;

/** The files that can be imported. Where two place one prefix, the later kind here is believed. */
public enum NumberingFileKind {
    AREA_CODES("NANPA area code report", "prefixes and rate centers"),
    OFFICE_CODES("NANPA central office codes", "LATAs, V and H coordinates, time zones and thousands-blocks"),
    LERG_6("LERG 6", "V and H coordinates, time zones and bare area codes"),
    LERG_8("LERG 8", "prefixes and time zones");

    public final String label;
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
        long six = head.lines().filter(LergReader::looksLikeLerg6).count();
        long eight = head.lines().filter(LergReader::looksLikeLerg8).count();
        return six + eight == 0 ? null : six > eight ? LERG_6 : LERG_8;
    }

    private static boolean hasColumn(String head, String name) {
        return TableHeader.findLoosely(head, List.of(name), List.of()) != null;
    }
}
