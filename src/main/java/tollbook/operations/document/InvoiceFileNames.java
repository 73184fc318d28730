package tollbook.operations.document;

import java.time.YearMonth;
import java.util.HexFormat;
import java.util.regex.Pattern;
import tollbook.common.Bytes;
import tollbook.common.Labels;

/** Names an account's files so that any disk takes them, and no two accounts share one even where case is ignored. */
final class InvoiceFileNames {
    private static final int MAX_STEM_LENGTH = 40;
    private static final int HASH_BYTES = 10;
    private static final Pattern PLAIN = Pattern.compile("[A-Z0-9-]{1," + MAX_STEM_LENGTH + "}");
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9]+");

    private InvoiceFileNames() {}

    /** The period comes first, so that no name is hidden, an option or a device. */
    static String of(YearMonth period, String account, DocumentFormat format) {
        return period + "_" + stem(account) + "." + Labels.of(format);
    }

    /** A plain id has no underscore, so it cannot look like one with a hash. */
    private static String stem(String account) {
        if (PLAIN.matcher(account).matches()) {
            return account;
        }
        String safe = UNSAFE.matcher(account).replaceAll("-");
        return safe.substring(0, Math.min(safe.length(), MAX_STEM_LENGTH)) + "_"
                + HexFormat.of().formatHex(Bytes.sha256().digest(Bytes.utf8(account)), 0, HASH_BYTES);
    }
}
