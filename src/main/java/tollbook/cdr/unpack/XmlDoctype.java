package tollbook.cdr.unpack;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import tollbook.cdr.parse.RefusedFileException;

/** Blanks out the DOCTYPE of an XML file. The parser never sees it, and so has nothing to fetch or to expand. */
final class XmlDoctype {
    private static final int MAX_PROLOG_CHARACTERS = 64 * 1024;

    private XmlDoctype() {}

    /** The same text with spaces for its DOCTYPE. One that does not end near the start of the text is left in. */
    static Reader passOver(Reader xml) throws IOException, RefusedFileException {
        char[] start = new char[MAX_PROLOG_CHARACTERS];
        int length = 0;
        for (int count = 0; count >= 0 && length < start.length; ) {
            count = xml.read(start, length, start.length - length);
            length += Math.max(0, count);
        }
        String text = new String(start, 0, length);
        int from = doctypeStart(text);
        int to = text.startsWith("<!DOCTYPE", from) ? doctypeEnd(text, from) : from;
        for (int at = from; at < to; at++) {
            start[at] = start[at] == '\n' ? '\n' : ' ';
        }
        PushbackReader rest = new PushbackReader(xml, start.length);
        rest.unread(start, 0, length);
        return rest;
    }

    private static int doctypeStart(String text) {
        int at = 0;
        while (at < text.length()
                && (text.charAt(at) <= ' ' || text.startsWith("<?", at) || text.startsWith("<!--", at))) {
            at = afterItem(text, at);
        }
        return at;
    }

    /** The position after the DOCTYPE, or its start if it does not end in the text. */
    private static int doctypeEnd(String text, int from) throws RefusedFileException {
        boolean inSubset = false;
        for (int at = from; at < text.length(); at = afterItem(text, at)) {
            if (text.startsWith("<!ENTITY", at)) {
                throw new RefusedFileException("it has a DOCTYPE that declares entities, which are never expanded;"
                        + " write out their text, and remove the declarations");
            }
            char next = text.charAt(at);
            inSubset = next == '[' || (inSubset && next != ']');
            if (next == '>' && !inSubset) {
                return at + 1;
            }
        }
        return from;
    }

    /** The position after the comment, instruction, quoted text or single character that starts here. */
    private static int afterItem(String text, int at) {
        if (text.startsWith("<!--", at)) {
            return after("-->", text, at + "<!--".length());
        }
        if (text.startsWith("<?", at)) {
            return after("?>", text, at + 2);
        }
        char next = text.charAt(at);
        return next == '"' || next == '\'' ? after(String.valueOf(next), text, at + 1) : at + 1;
    }

    private static int after(String closing, String text, int from) {
        int at = text.indexOf(closing, from);
        return at < 0 ? text.length() : at + closing.length();
    }
}
