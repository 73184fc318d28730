package tollbook.rating;

import tollbook.cdr.call.CallBlock;
import tollbook.config.numbering.NumberingPlan;

/** The {@code Place} of the calling and the called number of each row of a block. For one thread. */
final class CallPlaces {
    final long[] calling;
    final long[] called;

    private final NumberingPlan numbering;
    private final LineIndex lines;
    private final CallBlock calls;

    CallPlaces(RatingCatalog catalog, CallBlock calls) {
        numbering = catalog.numbering;
        lines = catalog.lines;
        this.calls = calls;
        calling = new long[calls.capacity()];
        called = new long[calls.capacity()];
    }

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
