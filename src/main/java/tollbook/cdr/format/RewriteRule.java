package tollbook.cdr.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import tollbook.common.input.YamlNode;

/**
 * An entry under a source's {@code rewrite}: replaces a number that a regular expression matches as a whole.
 *
 * @param field {@link CallField#CALLED} or {@link CallField#CALLING}
 * @param replacement ASCII text, in which {@code $0} to {@code $9} stand for the pattern's groups
 */
public record RewriteRule(CallField field, Pattern pattern, String replacement) {
    /** Longer text is no number, and could keep a careless pattern busy for a long time. */
    public static final int MAX_NUMBER_CHARS = 64;

    private static final int MAX_REPLACEMENT_CHARS = 32;
    private static final Pattern REPLACEMENT_PART = Pattern.compile("\\$(\\d)|[-\\w+*#.]");

    static RewriteRule read(YamlNode rule) {
        rule.allowKeys("called", "calling", "to");
        if (rule.has("called") == rule.has("calling")) {
            rule.fault("a rewrite rule needs a pattern under either called or calling, as in"
                    + " {called: '00(\\d+)', to: '+$1'}");
        }
        CallField field = rule.has("calling") ? CallField.CALLING : CallField.CALLED;
        YamlNode match = rule.get(field.key());
        try {
            Pattern pattern = Pattern.compile(match.text());
            return new RewriteRule(field, pattern, match.isBlank() ? "" : readReplacement(rule.get("to"), pattern));
        } catch (PatternSyntaxException e) {
            match.reportExpected("a regular expression (" + e.getDescription() + ")");
            return new RewriteRule(field, Pattern.compile(""), "");
        }
    }

    private static String readReplacement(YamlNode to, Pattern pattern) {
        String text = to.text();
        Matcher parts = REPLACEMENT_PART.matcher(text);
        int groups = pattern.matcher("").groupCount();
        if (text.isEmpty()
                || text.length() > MAX_REPLACEMENT_CHARS
                || !parts.replaceAll("").isEmpty()) {
            to.reportExpected("a number or a name of up to " + MAX_REPLACEMENT_CHARS
                    + " characters, with $1 to $9 for the pattern's groups");
        } else {
            parts.reset()
                    .results()
                    .filter(part -> part.group(1) != null && Integer.parseInt(part.group(1)) > groups)
                    .forEach(part -> to.fault("to has " + part.group() + ", but the pattern has no such group;"
                            + " put round brackets around the part to keep"));
        }
        return text;
    }

    /** The rule's part of the stored configuration digest. The lengths keep any two rules' texts apart. */
    String digestText() {
        return field.key() + " " + pattern.pattern().length() + ":" + pattern.pattern() + " " + replacement;
    }
}
