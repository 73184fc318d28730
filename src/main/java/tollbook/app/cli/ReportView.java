package tollbook.app.cli;

import tools.jackson.databind.node.ObjectNode;

/** A report in its two forms: text for people, and JSON for scripts. Scripts rely on the JSON's keys. */
interface ReportView {
    String text();

    /** Adds the report's properties to an empty object. */
    void writeJson(ObjectNode json);
}
