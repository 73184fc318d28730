package tollbook.app.cli;

import tollbook.cdr.call.OutcomeTally;
import tollbook.operations.export.JsonSyntax;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes reports as JSON. Only {@code --json} loads this class, as Jackson takes a noticeable time to start. */
final class JsonReports {
    private JsonReports() {}

    /** Returns the report as one line. */
    static String render(ReportView view) {
        JsonMapper mapper = JsonMapper.builder(JsonSyntax.newFactory()).build();
        ObjectNode json = mapper.createObjectNode();
        view.writeJson(json);
        return mapper.writeValueAsString(json) + "\n";
    }

    /** Adds an object that has the number of records of each status, such as {@code "rated": 120}. */
    static void putCounts(ObjectNode json, String key, OutcomeTally tally) {
        ObjectNode counts = json.putObject(key);
        tally.byStatus().forEach(counts::put);
    }
}
