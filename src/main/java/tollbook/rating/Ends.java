package tollbook.rating;

import tollbook.call.CallBlock;
import tollbook.numbering.Numbering;

/** The {@code Place} of the calling and the called number of each row of a block. For one thread. */
final class Ends {
    final long[] from;
    final long[] to;

    private final Numbering numbering;
    private final LineIndex lines;
    private final CallBlock calls;

    Ends(Catalog catalog, CallBlock calls) {
        numbering = catalog.numbering;
        lines = catalog.lines;
        this.calls = calls;
        from = new long[calls.capacity()];
        to = new long[calls.capacity()];
    }

    void lookUp(int rows) {
        numbering.placesOf(calls.calling, rows, from);
        numbering.placesOf(calls.called, rows, to);
        for (int row = 0; lines.anyMoved() && row < rows; row++) {
            if (calls.answerMillis[row] != CallBlock.UNREADABLE) {
                from[row] = lines.placeOf(calls.calling[row], calls.answerMillis[row], from[row]);
                to[row] = lines.placeOf(calls.called[row], calls.answerMillis[row], to[row]);
            }
        }
    }
}
