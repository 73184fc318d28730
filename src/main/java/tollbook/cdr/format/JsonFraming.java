package tollbook.cdr.format;

import java.util.List;
import tollbook.common.input.YamlNode;

/**
 * Where the records of a JSON file are, and how their values are written.
 *
 * @param markers texts of which one is near the start of each file; empty to recognize files by their names for values
 * @param recordsKey the key of the array that holds the records, or "" if nothing but an array encloses them
 * @param urlEncodedPaths the paths at or below which values are URL-encoded
 */
public record JsonFraming(List<String> markers, String recordsKey, List<String> urlEncodedPaths) {
    static JsonFraming read(YamlNode node) {
        node.allowKeys("marker", "record", "url_encoded");
        return new JsonFraming(
                node.get("marker").texts(),
                node.get("record").text(),
                node.get("url_encoded").texts());
    }

    public boolean isUrlEncoded(String path) {
        return urlEncodedPaths.stream().anyMatch(above -> (path + "/").startsWith(above + "/"));
    }
}
