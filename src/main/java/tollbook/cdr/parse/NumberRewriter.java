package tollbook.cdr.parse;

import java.util.List;
import java.util.regex.Matcher;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.RewriteRule;
import tollbook.common.phone.NumberText;

/** Applies a source's rewrite rules for one field to a {@link NumberText}. Allocates nothing. Not thread-safe. */
final class NumberRewriter {
    private final NumberText text;
    private final Matcher[] matchers;
    private final String[] replacements;

    /** Holds the longest replacement, with the longest number in each of its groups. */
    private final byte[] rewritten = new byte[NumberText.MAX_BYTES];

    NumberRewriter(List<RewriteRule> allRules, CallField field, NumberText text) {
        this.text = text;
        List<RewriteRule> rules =
                allRules.stream().filter(rule -> rule.field() == field).toList();
        matchers = rules.stream().map(rule -> rule.pattern().matcher("")).toArray(Matcher[]::new);
        replacements = rules.stream().map(RewriteRule::replacement).toArray(String[]::new);
    }

    /** Changes the text by the first rule that matches it. Returns false if none does. */
    boolean rewrite() {
        for (int i = 0; i < matchers.length && text.length() <= RewriteRule.MAX_NUMBER_CHARS; i++) {
            if (matchers[i].reset(text).matches()) {
                text.load(rewritten, 0, expand(replacements[i], matchers[i]));
                return true;
            }
        }
        return false;
    }

    private int expand(String replacement, Matcher match) {
        int length = 0;
        for (int i = 0; i < replacement.length(); i++) {
            if (replacement.charAt(i) == '$') {
                int group = replacement.charAt(++i) - '0';
                for (int at = match.start(group); at < match.end(group); at++) {
                    rewritten[length++] = (byte) text.charAt(at);
                }
            } else {
                rewritten[length++] = (byte) replacement.charAt(i);
            }
        }
        return length;
    }
}
