package tollbook.rating;

import tollbook.cdr.call.CallBlock;
import tollbook.config.numbering.NumberingPlan;

/**
 * Where each call of a block comes from and goes to: the {@code Place} of its calling and called numbers. Not
 * thread-safe.
 */
final class CallPlaces {
    final long[] calling;
    final long[] called;

    private final NumberingPlan numbering;
    private final SubscriberLineIndex lines;
    private final CallBlock calls;

    CallPlaces(RatingCatalog catalog, CallBlock calls) {
        numbering = catalog.numbering;
        lines = catalog.lines;
        this.calls = calls;
        calling = new long[calls.capacity()];
        called = new long[calls.capacity()];
    }

    /** Looks up each number by its prefix. If the number is one of our lines, the line's own rate center wins. */
    void lookUp(int rows) {
        numbering.placesOf(calls.calling, rows, calling);
        numbering.placesOf(calls.called, rows, called);
        for (int row = 0; lines.anyOverridesPrefix() && row < rows; row++) {
            if (calls.answerMillis[row] != CallBlock.UNREADABLE) {
                calling[row] = lines.placeOf(calls.calling[row], calls.answerMillis[row], calling[row]);
                called[row] = lines.placeOf(calls.called[row], calls.answerMillis[row], called[row]);
            }
        }
    }
}
