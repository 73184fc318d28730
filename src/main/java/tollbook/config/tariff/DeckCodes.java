package tollbook.config.tariff;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tollbook.common.Bytes;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.Digits;
import tollbook.common.input.SpellingHints;

/** Puts each row's prefixes together from the columns that a deck has for them. */
final class DeckCodes {
    private static final Pattern NOT_DIGIT = Pattern.compile("\\D");

    private final DeckHeader header;
    private final boolean isNational;
    private final ConfigValue code;
    /** Whether a column of country codes stands beside {@link #code}. */
    private final boolean hasCountries;

    /** The columns of parts of a prefix that are not used, as {@link #code} should have them already. */
    private final List<ConfigValue> spareParts;

    private int codesWithCountry;
    private int codesWithoutCountry;
    private boolean hasBlankCode;

    /** A row's cells, kept until all rows have shown whether the codes repeat the country's. */
    record Cells(String country, String code) {}

    DeckCodes(DeckHeader header, boolean nationalPrefixes) {
        this.header = header;
        DeckColumn kind = Stream.of(DeckColumn.PREFIX, DeckColumn.NPANXX, DeckColumn.NPA, DeckColumn.AREA_CODE)
                .filter(header::has)
                .findFirst()
                .orElse(DeckColumn.COUNTRY_CODE);
        boolean isNpa = kind == DeckColumn.NPANXX || kind == DeckColumn.NPA;
        isNational = nationalPrefixes || isNpa;
        hasCountries = header.has(DeckColumn.COUNTRY_CODE) && kind != DeckColumn.COUNTRY_CODE && !isNpa;
        code = isNpa && (kind == DeckColumn.NPA || header.has(DeckColumn.BLOCK))
                ? header.get(kind).rewritten(text -> text + laterDigits(kind))
                : header.get(kind);
        spareParts = Stream.of(
                        DeckColumn.NPANXX,
                        DeckColumn.NPA,
                        DeckColumn.NXX,
                        DeckColumn.BLOCK,
                        DeckColumn.AREA_CODE,
                        DeckColumn.AREA,
                        DeckColumn.COUNTRY)
                .filter(part -> part != kind && !(isNpa && part == DeckColumn.BLOCK))
                .filter(part -> part != DeckColumn.COUNTRY
                        || !(isNpa || header.isPlain() || header.has(DeckColumn.COUNTRY_CODE)))
                .flatMap(part -> header.all(part).stream())
                .toList();
    }

    private String laterDigits(DeckColumn kind) {
        ConfigValue exchange = header.get(DeckColumn.NXX);
        String digits = kind == DeckColumn.NPA ? exchange.digits() : "";
        if (!digits.isEmpty()
                && (digits.length() < 3 || digits.length() > 4 || Digits.parse(digits) == Digits.NOT_DIGITS)) {
            exchange.reportExpected("three digits");
        }
        // In numbering data, block A is the whole exchange.
        String block = header.get(DeckColumn.BLOCK).text();
        return digits + (block.equalsIgnoreCase("A") ? "" : block);
    }

    String name() {
        return code.name();
    }

    /** Whether the current row has something in the place of a prefix that may be one. */
    boolean hasCode() {
        return startsLikeCode(code.text())
                || (hasCountries
                        && startsLikeCode(header.get(DeckColumn.COUNTRY_CODE).text()));
    }

    private static boolean startsLikeCode(String text) {
        int start = text.startsWith("+") || text.startsWith("(") ? 1 : 0;
        return start < text.length() && Bytes.isDigit(text.charAt(start));
    }

    private void checkSpareParts(String country) {
        for (ConfigValue part : spareParts) {
            if (startsLikeCode(part.text()) && !digitsIn(country + code.text()).contains(digitsIn(part.digits()))) {
                part.fault("column " + SpellingHints.quote(part.name()) + " has " + SpellingHints.quote(part.text())
                        + ", which is not in the row's prefix; name the columns 'country code' and 'area code' to join"
                        + " them, or start this one's name with 'note'");
            }
        }
    }

    private static String digitsIn(String text) {
        return NOT_DIGIT.matcher(text).replaceAll("");
    }

    Cells cells() {
        ConfigValue area = header.get(DeckColumn.AREA_CODE);
        if (!hasCountries && header.has(DeckColumn.PREFIX) && startsLikeCode(area.text()) && !isNational) {
            // A "dial code" beside a city code is the country's.
            String dialCode = DeckPrefixes.withoutExitCode(code.digits());
            if (dialCode.equals(DeckPrefixes.countryCodeOf(dialCode))
                    && !dialCode.isEmpty()
                    && !area.text().startsWith(dialCode)) {
                return new Cells(dialCode, area.text());
            }
        }
        checkSpareParts(hasCountries ? header.get(DeckColumn.COUNTRY_CODE).text() : "");
        if (!hasCountries) {
            return new Cells("", code.text());
        }
        ConfigValue countryCell = header.get(DeckColumn.COUNTRY_CODE);
        String country = DeckPrefixes.withoutExitCode(countryCell.digits())
                .replace("-", "")
                .replace(" ", "");
        if (Digits.parse(country) == Digits.NOT_DIGITS) {
            // Beside whole prefixes, it may be the country's two letters.
            if (!header.has(DeckColumn.PREFIX)) {
                countryCell.reportExpected("digits, such as 44");
            }
            return new Cells("", code.text());
        }
        if (code.isBlank()) {
            hasBlankCode = true;
        } else if (DeckPrefixes.withoutExitCode(code.text()).startsWith(country)) {
            codesWithCountry++;
        } else {
            codesWithoutCountry++;
        }
        return new Cells(country, code.text());
    }

    /** Gives the keys of a row, once all have been read. {@code cell} has the text of its code. */
    void readKeys(Cells cells, ConfigValue cell, LongConsumer keys) {
        boolean isWhole = header.has(DeckColumn.PREFIX)
                ? codesWithCountry > codesWithoutCountry
                : codesWithoutCountry == 0 && !hasBlankCode;
        if (cells.country.isEmpty()
                && header.has(DeckColumn.PREFIX)
                && !isWhole
                && (hasBlankCode || codesWithoutCountry > 0)) {
            cell.fault("the country code is missing, and other rows need theirs; fill it in on every row, as a merged"
                    + " cell gives it only to the first");
        } else if (isWhole
                && !cell.isBlank()
                && !isNational
                && !cells.country.isEmpty()
                && !digitsIn(DeckPrefixes.withoutExitCode(cell.text())).startsWith(cells.country)) {
            cell.fault("most codes here start with their country code, but this one does not; write it in full");
        } else if (cells.country.isEmpty() || (isWhole && !cell.isBlank())) {
            DeckPrefixes.read(cell, isNational && cells.country.isEmpty(), keys);
        } else if (codesWithCountry > codesWithoutCountry
                && !cell.isBlank()
                && DeckPrefixes.withoutExitCode(cell.text()).startsWith(cells.country)) {
            cell.fault("most codes here start with their country code, so it is not clear whether to add it; name the"
                    + " column 'prefix' if they are whole");
        } else {
            DeckPrefixes.readAreas(cell, cells.country, keys);
        }
    }
}
