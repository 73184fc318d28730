package tollbook.app.cli;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.CsvCells;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.config.customer.GlAccounts;
import tollbook.operations.report.Revenue;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The report of {@code tollbook revenue}. Its CSV has the rows of each month; its text and JSON add the months up. */
record RevenueView(Revenue revenue) implements ReportView {
    private static final String NONE = "(none)";

    @Override
    public String text() {
        TextTable months = new TextTable("llr").row("MONTH", "STATUS", "DOLLARS");
        revenue.months()
                .forEach(month -> months.row(
                        month.period().toString(), Labels.of(month.status()), Money.formatCents(month.cents())));
        TextTable categories = reachTable("CATEGORY");
        for (Revenue.Category category : Revenue.Category.values()) {
            addReachRow(categories, Labels.of(category), row -> row.category() == category);
        }
        addReachRow(categories, "all", row -> true);
        TextTable states = reachTable("STATE");
        revenue.states().forEach(state -> addReachRow(states, orNone(state), endUsersIn(state)));
        TextTable codes = new TextTable("llllr").row("CODE", "STATE", "JURISDICTION", "CATEGORY", "DOLLARS");
        revenue.totals()
                .forEach(row -> codes.row(
                        row.code(),
                        row.state(),
                        row.jurisdiction().label(),
                        Labels.of(row.category()),
                        Money.formatCents(row.cents())));
        return "The bills come to $" + Money.formatCents(revenue.cents()) + ".\n" + months.render("  ")
                + "\nBy category:\n" + categories.render("  ")
                + "\nFrom end users, by state:\n" + states.render("  ")
                + "\nBy code:\n" + codes.render("  ")
                + glText()
                + notes().stream().map(note -> "\n" + note + "\n").collect(Collectors.joining());
    }

    private String glText() {
        TextTable table = new TextTable("llr").row("ACCOUNT", "NAME", "DOLLARS");
        revenue.centsByGlAccount()
                .forEach((account, cents) ->
                        table.row(orNone(account), revenue.glAccounts().nameOf(account), Money.formatCents(cents)));
        return revenue.glAccounts().isEmpty() ? "" : "\nBy general-ledger account:\n" + table.render("  ");
    }

    /** What a reader must know before using the figures. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        addNote(notes, "Not closed, so the figures may change: ", monthsThatAre(Revenue.Status.DRAFT));
        addNote(notes, "Not billed, and so left out: ", monthsThatAre(Revenue.Status.NOT_BILLED));
        addNote(notes, "Not mapped in " + GlAccounts.TABLE + ": ", revenue.unmappedCodes());
        return notes;
    }

    String csv() {
        ByteSink out = new ByteSink(4096)
                .put(Bytes.utf8("period,status,code,state,jurisdiction,reach,category,gl_account,amount\n"));
        Map<YearMonth, Revenue.Status> statuses =
                revenue.months().stream().collect(Collectors.toMap(Revenue.Month::period, Revenue.Month::status));
        for (Revenue.Row row : revenue.rows()) {
            out.put(CsvCells.encodeCells(
                    row.period().toString(),
                    Labels.of(Objects.requireNonNull(statuses.get(row.period()))),
                    row.code(),
                    row.state(),
                    row.jurisdiction().label(),
                    Labels.of(row.reach()),
                    Labels.of(row.category()),
                    row.glAccount()));
            CsvCells.writeDecimal(out, row.cents(), 2, 2);
            out.put('\n');
        }
        return Bytes.text(out.array(), 0, out.size());
    }

    @Override
    public void writeJson(ObjectNode json) {
        json.put("amount", Money.centsToDollars(revenue.cents()));
        ArrayNode months = json.putArray("months");
        revenue.months()
                .forEach(month -> months.addObject()
                        .put("period", month.period().toString())
                        .put("status", Labels.of(month.status()))
                        .put("amount", Money.centsToDollars(month.cents())));
        ArrayNode categories = json.putArray("categories");
        for (Revenue.Category category : Revenue.Category.values()) {
            putReaches(categories.addObject().put("category", Labels.of(category)), row -> row.category() == category);
        }
        ArrayNode states = json.putArray("end_users_by_state");
        revenue.states().forEach(state -> putReaches(states.addObject().put("state", state), endUsersIn(state)));
        ArrayNode rows = json.putArray("rows");
        revenue.totals()
                .forEach(row -> rows.addObject()
                        .put("code", row.code())
                        .put("state", row.state())
                        .put("jurisdiction", row.jurisdiction().label())
                        .put("category", Labels.of(row.category()))
                        .put("gl_account", row.glAccount())
                        .put("amount", Money.centsToDollars(row.cents())));
        ArrayNode accounts = json.putArray("gl_accounts");
        revenue.centsByGlAccount()
                .forEach((account, cents) -> accounts.addObject()
                        .put("gl_account", account)
                        .put("name", revenue.glAccounts().nameOf(account))
                        .put("amount", Money.centsToDollars(cents)));
        revenue.unmappedCodes().forEach(json.putArray("unmapped_codes")::add);
        revenue.warnings().forEach(json.putArray("warnings")::add);
    }

    private void putReaches(ObjectNode json, Predicate<Revenue.Row> test) {
        for (Revenue.Reach reach : Revenue.Reach.values()) {
            json.put(Labels.of(reach), Money.centsToDollars(centsOf(reach, test)));
        }
        json.put("amount", Money.centsToDollars(revenue.centsOf(test)));
    }

    private static TextTable reachTable(String heading) {
        return new TextTable("lrrrrr")
                .row(heading, "INTRASTATE", "INTERSTATE", "INTERNATIONAL", "UNASSIGNED", "DOLLARS");
    }

    private void addReachRow(TextTable table, String label, Predicate<Revenue.Row> test) {
        List<String> cells = new ArrayList<>(List.of(label));
        for (Revenue.Reach reach : Revenue.Reach.values()) {
            cells.add(Money.formatCents(centsOf(reach, test)));
        }
        cells.add(Money.formatCents(revenue.centsOf(test)));
        table.row(cells.toArray(String[]::new));
    }

    private long centsOf(Revenue.Reach reach, Predicate<Revenue.Row> test) {
        return revenue.centsOf(test.and(row -> row.reach() == reach));
    }

    private static Predicate<Revenue.Row> endUsersIn(String state) {
        return row -> row.category() == Revenue.Category.END_USER && row.state().equals(state);
    }

    private List<String> monthsThatAre(Revenue.Status status) {
        return revenue.months().stream()
                .filter(month -> month.status() == status)
                .map(month -> month.period().toString())
                .toList();
    }

    private static void addNote(List<String> notes, String start, List<String> names) {
        if (!names.isEmpty()) {
            notes.add(start + String.join(", ", names) + ".");
        }
    }

    private static String orNone(String name) {
        return name.isEmpty() ? NONE : name;
    }
}
