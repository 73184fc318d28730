package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.DateText;
import tollbook.common.input.SpellingHints;

/** The columns of a deck, by what they hold. A column that is not understood is checked cell by cell. */
final class DeckHeader {
    private static final Set<DeckColumn> CODES = EnumSet.of(
            DeckColumn.PREFIX, DeckColumn.NPANXX, DeckColumn.NPA, DeckColumn.COUNTRY_CODE, DeckColumn.AREA_CODE);
    private static final Set<DeckColumn> PRICES =
            EnumSet.of(DeckColumn.RATE, DeckColumn.INTERSTATE, DeckColumn.INTRASTATE, DeckColumn.INDETERMINATE);
    /** Of these a deck may have any number. */
    private static final Set<DeckColumn> TEXTS = EnumSet.range(DeckColumn.STATUS, DeckColumn.OTHER);
    /** A column with one of these names prevails over another name for the same thing. */
    private static final Set<String> OWN_NAMES = Set.of("prefix", "rate");

    private static final Set<String> PLAIN_PRICES = Set.of("rate", "interstate", "intrastate", "indeterminate");

    private static final Pattern NOTHING = Pattern.compile("(?i)[-$0.,:% ]*|n/?a|none|12:00(:00)? ?AM");
    private static final Pattern END_OF_DAY = Pattern.compile("(?i)23:59(:59)?|11:59(:59)? ?PM");
    /** What an operator keeps beside its own prices. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            ".*(cost|margin|markup|profit|buy|wholesale|vendor|supplier|carrier|created|added|updated|review|approv).*");

    private static final Pattern PRICE_OR_DATE = Pattern.compile("\\$.*\\d|-?\\d*[.,]\\d+|\\d+[-/:+]\\d+([-/:].*)?");

    private final Map<DeckColumn, List<ConfigValue>> columns = new EnumMap<>(DeckColumn.class);
    private final List<ConfigValue> suspects = new ArrayList<>();
    private final List<ConfigValue> others = new ArrayList<>();
    private final ConfigValue absent;
    /** By {@link DeckColumn}, as each row asks for most of them. */
    private final ConfigValue[] firstColumns;

    private final boolean isPlain;
    private boolean isUsable = true;

    /** {@code absent} is a blank value, which stands for each column that the deck lacks. */
    DeckHeader(List<ConfigValue> all, ConfigValue absent) {
        this.absent = absent;
        List<DeckColumn> kinds = kindsOf(all.stream().map(ConfigValue::name).toList());
        for (int i = 0; i < all.size(); i++) {
            columns.computeIfAbsent(kinds.get(i), kind -> new ArrayList<>()).add(all.get(i));
            if (!TEXTS.contains(kinds.get(i)) || kinds.get(i) == DeckColumn.SUSPECT) {
                isUsable &= DeckMoney.checkDollars(all.get(i).name(), absent);
            }
        }
        columns.forEach(this::checkSingle);
        firstColumns = Arrays.stream(DeckColumn.values())
                .map(kind -> columns.getOrDefault(kind, List.of(absent)).get(0))
                .toArray(ConfigValue[]::new);
        List<String> names = all.stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        isPlain = names.contains("prefix") && !Collections.disjoint(names, PLAIN_PRICES);
        suspects.addAll(all(DeckColumn.SUSPECT));
        suspects.removeIf(column -> isPlain
                && BOOKKEEPING.matcher(DeckColumn.lettersOf(column.name())).matches());
        others.addAll(all(DeckColumn.OTHER));
        others.removeIf(column -> isPlain && !column.name().isEmpty());
        Stream.concat(all(DeckColumn.SUSPECT).stream(), all(DeckColumn.OTHER).stream())
                .filter(column -> !column.name().isEmpty())
                .forEach(this::warnUnread);
        checkComplete();
    }

    /** See {@link CsvTable.FreeLayout#score}. */
    static int score(List<String> names) {
        List<DeckColumn> kinds = kindsOf(names);
        int known = (int) kinds.stream().filter(kind -> !TEXTS.contains(kind)).count();
        return Collections.disjoint(kinds, CODES) || Collections.disjoint(kinds, PRICES)
                ? Math.min(known, CsvTable.FreeLayout.FULL_SCORE - 1)
                : CsvTable.FreeLayout.FULL_SCORE;
    }

    /** Some names mean one thing alone, and another beside other columns. */
    private static List<DeckColumn> kindsOf(List<String> names) {
        List<DeckColumn> kinds =
                new ArrayList<>(names.stream().map(DeckColumn::named).toList());
        if (!kinds.contains(DeckColumn.PREFIX) && !kinds.contains(DeckColumn.NPANXX)) {
            if (kinds.contains(DeckColumn.NXX)) {
                takeFor(kinds, DeckColumn.NPA, DeckColumn.AREA_CODE);
            } else if (kinds.contains(DeckColumn.COUNTRY_CODE)) {
                takeFor(kinds, DeckColumn.AREA_CODE, DeckColumn.AREA);
            } else if (kinds.contains(DeckColumn.COUNTRY) && kinds.contains(DeckColumn.AREA)) {
                takeFor(kinds, DeckColumn.COUNTRY_CODE, DeckColumn.COUNTRY);
                takeFor(kinds, DeckColumn.AREA_CODE, DeckColumn.AREA);
            }
        }
        if (Collections.disjoint(kinds, CODES) && !Collections.disjoint(kinds, PRICES)) {
            takeFor(kinds, DeckColumn.PREFIX, DeckColumn.DESTINATION);
        }
        if (Collections.disjoint(kinds, PRICES)) {
            int current = kinds.indexOf(DeckColumn.PREVIOUS_RATE);
            if (current >= 0 && DeckColumn.lettersOf(names.get(current)).startsWith("current")) {
                kinds.set(current, DeckColumn.RATE);
            }
        }
        for (int i = 0; i < kinds.size(); i++) {
            String name = DeckColumn.lettersOf(names.get(i));
            DeckColumn kind = kinds.get(i);
            if (name.equals("block") && !kinds.contains(DeckColumn.NPA) && !kinds.contains(DeckColumn.NPANXX)) {
                kinds.set(i, DeckColumn.BLOCKED);
            } else if ((kind == DeckColumn.EFFECTIVE || kind == DeckColumn.END)
                    && name.contains("time")
                    && !name.contains("date")
                    && Collections.frequency(kinds, kind) > 1) {
                // A time of day beside its date passes only if it is midnight.
                kinds.set(i, DeckColumn.SUSPECT);
            }
        }
        return kinds;
    }

    private static void takeFor(List<DeckColumn> kinds, DeckColumn wanted, DeckColumn standIn) {
        if (!kinds.contains(wanted) && kinds.contains(standIn)) {
            kinds.set(kinds.indexOf(standIn), wanted);
        }
    }

    private void checkSingle(DeckColumn kind, List<ConfigValue> alike) {
        if (alike.size() == 1 || TEXTS.contains(kind)) {
            return;
        }
        List<ConfigValue> own = alike.stream()
                .filter(column -> OWN_NAMES.contains(DeckColumn.lettersOf(column.name())))
                .toList();
        if (own.size() == 1 && alike.stream().noneMatch(column -> column.name().matches("(?i)(new|next|int).*"))) {
            alike.stream().filter(column -> !own.contains(column)).forEach(this::warnUnread);
            alike.retainAll(own);
        } else {
            refuse("columns " + SpellingHints.quote(alike.get(0).name()) + " and "
                    + SpellingHints.quote(alike.get(1).name()) + " mean the same; start the name of one with 'note'");
        }
    }

    private void checkComplete() {
        if (CODES.stream().noneMatch(this::has)
                || (has(DeckColumn.NXX)
                        && !has(DeckColumn.NPA)
                        && !has(DeckColumn.PREFIX)
                        && !has(DeckColumn.NPANXX))) {
            refuse("the header has no 'prefix' column; add it, or give that name to the column of codes");
        }
        if (PRICES.stream().noneMatch(this::has)) {
            refuse("the header has no 'rate' column; give that name to the price of a minute in dollars");
        }
        boolean hasLater = has(DeckColumn.LATER_SECONDS) || has(DeckColumn.INCREMENTS);
        if (has(DeckColumn.FIRST_SECONDS) ? !hasLater : has(DeckColumn.LATER_SECONDS) && !has(DeckColumn.INCREMENTS)) {
            refuse("the header has only one of 'first interval' and 'next interval'; add the other");
        }
        if (has(DeckColumn.FIRST_SECONDS) && has(DeckColumn.LATER_SECONDS) && has(DeckColumn.INCREMENTS)) {
            refuse("the header gives the increments twice; start the name of one column with 'note'");
        }
    }

    private void refuse(String fault) {
        absent.fault(fault);
        isUsable = false;
    }

    private void warnUnread(ConfigValue column) {
        absent.warn("column " + SpellingHints.quote(column.name()) + " is not read; if it has no bearing on a price,"
                + " start its name with 'note'");
    }

    boolean isUsable() {
        return isUsable;
    }

    /** Whether the deck has Tollbook's own names. Its other columns are then likely the operator's own records. */
    boolean isPlain() {
        return isPlain;
    }

    boolean has(DeckColumn kind) {
        return columns.containsKey(kind);
    }

    /** The column, or a value that is always blank. */
    ConfigValue get(DeckColumn kind) {
        return firstColumns[kind.ordinal()];
    }

    List<ConfigValue> all(DeckColumn kind) {
        return columns.getOrDefault(kind, List.of());
    }

    /** Reports, once for each column, a cell of the current row that is not read and may bear on its price. */
    void checkUnreadCells() {
        if (!suspects.isEmpty() || !others.isEmpty()) {
            suspects.removeIf(column -> reportIf(column, !column.isBlank()));
            others.removeIf(column -> reportIf(column, mayBePriceOrDate(column.text())));
        }
    }

    private static boolean mayBePriceOrDate(String text) {
        return !text.isEmpty()
                && text.charAt(0) <= '9'
                && (PRICE_OR_DATE.matcher(text).matches() || (text.indexOf('-') > 0 && DateText.parse(text) != null));
    }

    private static boolean reportIf(ConfigValue column, boolean isSuspect) {
        boolean reports = isSuspect
                && !NOTHING.matcher(column.text()).matches()
                && !(END_OF_DAY.matcher(column.text()).matches() && DeckColumn.named(column.name()) == DeckColumn.END);
        if (reports) {
            column.fault("column " + SpellingHints.quote(column.name()) + " has " + SpellingHints.quote(column.text())
                    + ", which may bear on the price, but is not understood; rename it (see docs/rate-decks.md), or"
                    + " start its name with 'note' to pass it over");
        }
        return reports;
    }
}
