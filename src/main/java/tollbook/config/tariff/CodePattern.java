package tollbook.config.tariff;

import java.util.List;

/**
 * Selects invoice codes, as a tariff's {@code covers} and the {@code codes} of taxes.csv do. {@code toll} matches only
 * that code. A final star matches any ending, so {@code local.*} matches {@code local.band5.peak}.
 */
public record CodePattern(String text) {
    public static List<CodePattern> listOf(List<String> texts) {
        return texts.stream().map(CodePattern::new).toList();
    }

    /** Billing calls this for each usage line of each account, so it is a plain loop. */
    public static boolean anyMatches(List<CodePattern> patterns, InvoiceCode code) {
        for (int i = 0; i < patterns.size(); i++) {
            if (patterns.get(i).matches(code)) {
                return true;
            }
        }
        return false;
    }

    public boolean matches(InvoiceCode code) {
        return text.endsWith("*") ? code.text().regionMatches(0, text, 0, text.length() - 1) : text.equals(code.text());
    }

    @Override
    public String toString() {
        return text;
    }
}
