package tollbook.history;

import java.time.LocalDate;

/**
 * One record of a switch. Records with the same id are copies of one call, of which at most one can be billed.
 *
 * @param access the direction of an access call, or "" for a retail call
 */
record Call(String id, LocalDate day, int seconds, String calling, String called, String access, Flaw flaw) {
    /** The duration is last, so that a file that is cut short ends in a record that can still be read. */
    static final String HEADER = "call_id,answer_time,calling,called,billed,direction,cic,trunk,duration\n";

    private static final String NEW_YORK = "2125550100";
    private static final String NOT_OURS = "3045380999";

    /** What keeps a record in suspense until a corrected copy comes. */
    enum Flaw {
        NONE,
        GARBLED_TIME,
        WRONG_CARRIER,
        NO_PAYER
    }

    static Call random(String id, Choices choose) {
        LocalDate day = choose.day();
        int seconds = 10 * (7 + choose.below(120));
        String number = choose.from(Tables.NUMBERS);
        String direction = choose.of("originating", "terminating");
        return switch (choose.below(12)) {
            case 0, 1 -> steady(id, choose);
            case 2, 3, 4, 5 -> new Call(id, day, seconds, number, NEW_YORK, "", Flaw.NONE);
            case 6 -> new Call(id, day, seconds, number, Tables.STEADY_LINE, "", Flaw.NONE);
            case 7, 8 -> new Call(id, day, 30 * seconds, Tables.STEADY_LINE, NOT_OURS, direction, Flaw.NONE);
            case 9 -> new Call(id, day, 30 * seconds, Tables.STEADY_LINE, NOT_OURS, direction, Flaw.WRONG_CARRIER);
            case 10 -> new Call(id, day, seconds, NOT_OURS, NEW_YORK, "", Flaw.NO_PAYER);
            default -> new Call(id, day, seconds, Tables.STEADY_LINE, NEW_YORK, "", Flaw.GARBLED_TIME);
        };
    }

    /** A toll call that can be billed whatever the tables say. */
    static Call steady(String id, Choices choose) {
        return new Call(id, choose.day(), 10 * (7 + choose.below(120)), Tables.STEADY_LINE, NEW_YORK, "", Flaw.NONE);
    }

    /** Tells calls apart without the id, which changes when an earlier step is left out. */
    String traits() {
        return day + " " + seconds + " " + calling;
    }

    Call corrected() {
        return new Call(id, day, seconds, calling, called, access, Flaw.NONE);
    }

    /** Whether the rules suspend this record. A call to one of our lines from a stranger is skipped instead. */
    boolean isSuspendedUnder(Tables tables) {
        return flaw != Flaw.NONE || (called.equals(NEW_YORK) && !tables.isInService(payer(), day));
    }

    private String payer() {
        return calling.equals(NOT_OURS) && flaw == Flaw.NONE ? Tables.STEADY_LINE : calling;
    }

    String row() {
        // Each call has a minute of its own, so that no two look like one call billed twice.
        int number = Integer.parseInt(id.substring(1));
        String time =
                flaw == Flaw.GARBLED_TIME ? "garbled" : "%s 10:%02d:%02d".formatted(day, number % 60, number / 60);
        String carrier = access.isEmpty() ? ",," : access + (flaw == Flaw.WRONG_CARRIER ? ",0910" : ",0901") + ",1001";
        return String.join(
                ",", id, time, calling, called, payer().equals(calling) ? "" : payer(), carrier, seconds + "\n");
    }
}
