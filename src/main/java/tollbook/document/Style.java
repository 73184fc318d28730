package tollbook.document;

/** How some text in a PDF is set. Takes its size in points. */
record Style(boolean bold, int size, Ink ink) {
    static final Style BODY = new Style(false, 8, Ink.BLACK);
    static final Style STRONG = new Style(true, 8, Ink.BLACK);
    static final Style NOTE = new Style(false, 8, Ink.GRAY);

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
    int leading() {
        return size + 2;
    }

    Style sized(int newSize) {
        return new Style(bold, newSize, ink);
    }
}
