package tollbook.operations.document;

import java.time.YearMonth;
import java.util.HexFormat;
import java.util.regex.Pattern;
import tollbook.common.Bytes;
import tollbook.common.Labels;

/**
 * Names an account's invoice files, such as {@code 2026-11_H-1001.pdf}. The names are valid on any file system, and two
 * accounts never share one, even where case is ignored.
 */
final class InvoiceFileNames {
    private static final int MAX_STEM_LENGTH = 40;
    private static final int HASH_BYTES = 10;
    private static final Pattern PLAIN = Pattern.compile("[A-Z0-9-]{1," + MAX_STEM_LENGTH + "}");
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9]+");

    private InvoiceFileNames() {}

    /** The period comes first, so that no name starts with a dot or a dash, or is a device name such as NUL. */
    static String of(YearMonth period, String account, DocumentFormat format) {
        return period + "_" + stem(account) + "." + Labels.of(format);
    }

    /**
     * An id of capitals, digits and dashes is used as it is. Any other id is made safe, and followed by an underscore
     * and a hash. A plain id has no underscore, so the two kinds cannot collide.
     */
    private static String stem(String account) {
        if (PLAIN.matcher(account).matches()) {
            return account;
        }
        String safe = UNSAFE.matcher(account).replaceAll("-");
        return safe.substring(0, Math.min(safe.length(), MAX_STEM_LENGTH)) + "_"
                + HexFormat.of().formatHex(Bytes.sha256().digest(Bytes.utf8(account)), 0, HASH_BYTES);
    }
}
