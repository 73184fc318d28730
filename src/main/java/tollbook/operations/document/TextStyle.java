package tollbook.operations.document;

/** The weight, size in points and color of text in a PDF. */
record TextStyle(boolean bold, int size, Ink ink) {
    static final TextStyle BODY = new TextStyle(false, 8, Ink.BLACK);
    static final TextStyle STRONG = new TextStyle(true, 8, Ink.BLACK);
    static final TextStyle NOTE = new TextStyle(false, 8, Ink.GRAY);

    /** A color, as a PDF writes its red, green and blue. */
    enum Ink {
        BLACK("0 0 0"),
        GRAY(".33 .33 .33"),
        NAVY(".11 .23 .36"),
        RED(".69 .16 .12"),
        PALE(".91 .93 .96"),
        FAINT(".86 .86 .86");

        final String rgb;

        Ink(String rgb) {
            this.rgb = rgb;
        }
    }

    /** The points from one line to the next. */
    int lineHeight() {
        return size + 2;
    }

    TextStyle withSize(int newSize) {
        return new TextStyle(bold, newSize, ink);
    }
}
