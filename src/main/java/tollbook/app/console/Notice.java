package tollbook.app.console;

/** A message for the operator on the home page. Its detail and its href may be empty. */
record Notice(StatusTone tone, String title, String detail, String href) {}
