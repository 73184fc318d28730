package tollbook.app.console;

/** Something to tell the operator. Its detail and its link may be "". */
record Notice(StatusTone tone, String title, String detail, String href) {}
