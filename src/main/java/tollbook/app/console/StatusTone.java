package tollbook.app.console;

import tollbook.common.Labels;

/** How good or bad a status is. Each label is a CSS class, which the style sheet gives a colour. */
enum StatusTone {
    PLAIN,
    GOOD,
    BUSY,
    WARN,
    BAD;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
