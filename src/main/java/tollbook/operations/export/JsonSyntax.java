package tollbook.operations.export;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/**
 * How Tollbook writes JSON, in exports and reports alike. A decimal is written in full, as {@code 0.00000050} and never
 * as {@code 5.0E-7}, and keeps its trailing zeros. Every control character is written as a six-character escape.
 */
public final class JsonSyntax {
    private JsonSyntax() {}

    public static JsonFactory newFactory() {
        return JsonFactory.builder()
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
                .disable(JsonWriteFeature.ESCAPE_FORWARD_SLASHES)
                .characterEscapes(new HexControlEscapes())
                .rootValueSeparator("")
                .build();
    }

    /** Turns off Jackson's short escapes, such as that for a line feed. */
    private static final class HexControlEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] escapes = standardAsciiEscapesForJSON();
            Arrays.fill(escapes, 0, ' ', ESCAPE_STANDARD);
            return escapes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
