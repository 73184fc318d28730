package tollbook.cdr.parse;

import java.util.Comparator;
import java.util.function.LongPredicate;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.DialPlan;
import tollbook.common.phone.DialedForms;
import tollbook.common.phone.NumberText;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.phone.WorldNumbers;

/**
 * Finds the number that a cell's text stands for, under a {@link DialPlan}. {@code NumberParser} cannot do this, since
 * stored fingerprints fix its results. Call {@link #load}, and then one of the {@code as...} methods. Only a number that
 * may be international with no plus allocates. Not thread-safe.
 */
final class NumberNormalizer {
    /** These block or send the caller id, and cancel call waiting. */
    private static final String[] STAR_CODES = {"*67", "*82", "*70"};

    private static final int DIAL_AROUND_DIGITS = 7;
    private static final int MIN_FOREIGN_DIGITS = 11;
    private static final int MAX_FOREIGN_DIGITS = 15;

    /** Any digit may give an outside line, but only the usual ones cast doubt on a caller's number. */
    private static final char LOWEST_PREFIX = '2';

    private static final char LOWEST_USUAL_PREFIX = '7';

    private final NumberText text = new NumberText();
    private final LongPredicate isListedExtension;
    private final String[] prefixesLongestFirst;
    private final NumberRewriter callingRules;
    private final NumberRewriter calledRules;

    private long asParsed;
    private boolean namesService;
    private boolean fromShortNumber;
    private boolean toListedExtension;
    private int carrierCode;

    /** Where the number last read starts, after any star codes and carrier code. */
    private int numberStart;

    NumberNormalizer(DialPlan dialPlan, LongPredicate isListedExtension) {
        this.isListedExtension = isListedExtension;
        prefixesLongestFirst = dialPlan.dialPrefixes().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toArray(String[]::new);
        callingRules = new NumberRewriter(dialPlan.rewrites(), CallField.CALLING, text);
        calledRules = new NumberRewriter(dialPlan.rewrites(), CallField.CALLED, text);
    }

    /** Takes the text of a number, and what {@code NumberParser} made of it. */
    NumberNormalizer load(byte[] bytes, int from, int to, long parsed) {
        text.load(bytes, from, to);
        asParsed = parsed;
        namesService = false;
        return this;
    }

    /** The number without its wrapping. No rule of the plan applies. */
    long asWritten() {
        return wholeText();
    }

    long asCalling() {
        long written = wholeText();
        fromShortNumber = PhoneNumber.isShortOrText(written);
        long number = callingRules.rewrite() ? text.parse(0) : written;
        boolean isSettled = DialedForms.isComplete(number) || isListedExtension.test(number);
        long foreign = isSettled ? PhoneNumber.NONE : foreignNumberAt(0, LOWEST_USUAL_PREFIX);
        return foreign == PhoneNumber.NONE ? number : foreign;
    }

    /**
     * The called number. One of seven digits may still lack its area code.
     *
     * @param routed the number that the switch routed the call to, or {@link PhoneNumber#NONE}
     * @param withService whether the record names a service, without which it is not known who pays for a 0+ call
     */
    long asCalled(long calling, long routed, boolean withService) {
        namesService = withService;
        long number = dialedNumber(PhoneNumber.withAreaCodeOf(calling, wholeText()));
        if (PhoneNumber.isEmergency(number)) {
            return number;
        }
        boolean mayBeEmergency = !toListedExtension && DialedForms.mayBeEmergency(number);
        if (calledRules.rewrite()) {
            long rewritten = dialedNumber(PhoneNumber.withAreaCodeOf(calling, text.parse(0)));
            if (mayBeEmergency && !PhoneNumber.isEmergency(rewritten)) {
                // A rule for all short numbers must not make 9911 a call that is charged.
                toListedExtension = false;
                carrierCode = CallAttributes.ABSENT;
                return number;
            }
            number = rewritten;
        }
        if (toListedExtension || PhoneNumber.isServiceCode(number)) {
            return number;
        }
        if (PhoneNumber.isInternational(routed)
                && (routed == DialedForms.asInternational(number)
                        || routed == DialedForms.asInternational(text.parse(0)))) {
            return routed;
        }
        long foreign = DialedForms.isComplete(number) ? PhoneNumber.NONE : onlyForeignReading();
        return foreign == PhoneNumber.NONE ? number : foreign;
    }

    /** Whether the last calling number was short or a name before any rule changed it. */
    boolean isFromShortNumber() {
        return fromShortNumber;
    }

    /** Whether the last called number is an extension that the plan lists. */
    boolean isToListedExtension() {
        return toListedExtension;
    }

    /** Whether the last called number, which was read as given, could be more than one thing. */
    boolean isInDoubt(long called) {
        if (toListedExtension || DialedForms.isComplete(called)) {
            return false;
        }
        return DialedForms.isDoubtful(called)
                || (startsWithDialPrefix() && text.digitsAt(numberStart) >= MIN_FOREIGN_DIGITS);
    }

    private boolean startsWithDialPrefix() {
        for (String prefix : prefixesLongestFirst) {
            if (text.continuesAfter(prefix, numberStart)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the last number is a name. Digits too many for a number are stored like a name, but are not one. */
    boolean isName() {
        return text.isName();
    }

    /** The XXXX of a 101XXXX before the last called number, or {@link CallAttributes#ABSENT}. */
    int carrierCode() {
        return carrierCode;
    }

    private long wholeText() {
        // Ten digits may be seven, to which the parser has added the area code of a caller that has since changed.
        if (text.wasPlainDigits() && !PhoneNumber.isTenDigit(asParsed)) {
            return asParsed;
        }
        long number = text.parse(0);
        // A name keeps its first hash, so that a copy of a stored call is still a plain repeat.
        boolean staysName = text.isName() && (PhoneNumber.isText(asParsed) || !PhoneNumber.isText(number));
        return staysName && !isListedExtension.test(number) ? asParsed : number;
    }

    /** Drops a dial prefix only if a complete number follows. With the prefix 9, 911 and 914-555-0100 keep their 9. */
    private long dialedNumber(long whole) {
        int start = afterStarCodes(0);
        carrierCode = CallAttributes.ABSENT;
        numberStart = start;
        if (text.namesEmergency()) {
            toListedExtension = false;
            return PhoneNumber.EMERGENCY;
        }
        boolean dialsAround = text.continuesAfter("101", start) && text.digitsAt(start) >= 10;
        toListedExtension = !dialsAround && !PhoneNumber.isEmergency(whole) && isListedExtension.test(whole);
        if (toListedExtension || text.isName()) {
            return whole;
        }
        // 9*705380100 has ten digits too, but is no call to Colorado.
        boolean isWhole = PhoneNumber.isTenDigit(whole) && start + text.digitsAt(start) == text.length();
        for (int i = 0; i < prefixesLongestFirst.length && !isWhole; i++) {
            String prefix = prefixesLongestFirst[i];
            int from = text.continuesAfter(prefix, 0) ? 0 : start;
            long number =
                    text.continuesAfter(prefix, from) ? outsideNumberAt(from + prefix.length()) : PhoneNumber.NONE;
            if (isUsable(number)) {
                return number;
            }
        }
        long number = outsideNumberAt(start);
        return isUsable(number) ? number : whole;
    }

    /** A 0+ number that cannot be billed is still kept without its prefix, so that its cause in suspense is plain. */
    private static boolean isUsable(long number) {
        return DialedForms.isComplete(number) || DialedForms.isOperatorDialed(number);
    }

    /** Reads what a plain line would have dialed: star codes, a carrier code, a 1 or a 0, and the number. */
    private long outsideNumberAt(int from) {
        int at = afterStarCodes(from);
        carrierCode = CallAttributes.ABSENT;
        if (text.continuesAfter("101", at)
                && text.digitsAt(at) >= DIAL_AROUND_DIGITS
                && at + DIAL_AROUND_DIGITS < text.length()) {
            carrierCode = Integer.parseInt(text, at + "101".length(), at + DIAL_AROUND_DIGITS, 10);
            at += DIAL_AROUND_DIGITS;
        }
        numberStart = at;
        long number = DialedForms.withoutPlusBeforeServiceCode(text.parse(at));
        if (DialedForms.isComplete(number)) {
            return number;
        }
        int one = text.continuesAfter("+1", at) ? at + 1 : at;
        if (text.continuesAfter("1", one)) {
            long rest = text.parse(one + 1);
            boolean takesOne = PhoneNumber.isN11(rest)
                    || PhoneNumber.isEmergency(rest)
                    || DialedForms.isCarrierAccess(PhoneNumber.NONE, rest);
            return takesOne ? rest : number;
        }
        return namesService && DialedForms.isOperatorDialed(number) ? withoutOperatorZero(at, number) : number;
    }

    private long withoutOperatorZero(int at, long number) {
        if (!text.continuesAfter("01", at)) {
            return text.continuesAfter("0", at) ? text.parse(at + 1) : number;
        }
        String digits = text.subSequence(at + 2, at + 2 + text.digitsAt(at + 2));
        return WorldNumbers.isPossible(digits) ? PhoneNumber.parse("+" + digits) : number;
    }

    private int afterStarCodes(int from) {
        for (String code : STAR_CODES) {
            if (text.continuesAfter(code, from)) {
                return afterStarCodes(from + code.length());
            }
        }
        return from;
    }

    /** The international number that the text is, after its dial prefix if it starts with one; none if it could be two. */
    private long onlyForeignReading() {
        long whole = foreignNumberAt(numberStart, LOWEST_PREFIX);
        if (!startsWithDialPrefix()) {
            return whole;
        }
        long found = PhoneNumber.NONE;
        for (String prefix : prefixesLongestFirst) {
            long other = text.continuesAfter(prefix, numberStart)
                    ? foreignNumberAt(numberStart + prefix.length(), LOWEST_PREFIX)
                    : PhoneNumber.NONE;
            if (other != PhoneNumber.NONE && (found != PhoneNumber.NONE || whole != PhoneNumber.NONE)) {
                return PhoneNumber.NONE;
            }
            found = other == PhoneNumber.NONE ? found : other;
        }
        return found;
    }

    /** Reads E.164 with no plus. Misdialed digits often have a length that some country uses, so that is not enough. */
    private long foreignNumberAt(int from, char lowestPrefix) {
        int count = text.isName() ? 0 : text.digitsAt(from);
        if (count < MIN_FOREIGN_DIGITS
                || count > MAX_FOREIGN_DIGITS
                || from + count < text.length() - (text.charAt(text.length() - 1) == '#' ? 1 : 0)
                || text.charAt(from) < '2') {
            return PhoneNumber.NONE;
        }
        String digits = text.subSequence(from, from + count);
        boolean isForeign =
                (digits.charAt(0) < lowestPrefix || !mayBeDomesticAfterPrefix(digits)) && WorldNumbers.isValid(digits);
        return isForeign ? PhoneNumber.parse("+" + digits) : PhoneNumber.NONE;
    }

    /** 912125550100 is a number in India, and is also New York from a PBX whose dial prefix was not given. */
    private static boolean mayBeDomesticAfterPrefix(String digits) {
        String rest = digits.substring(1);
        boolean endsInTenDigits = rest.length() == 10 || (rest.length() == 11 && rest.charAt(0) <= '1');
        return rest.startsWith("011")
                || rest.startsWith("101")
                || (endsInTenDigits && WorldNumbers.isValid("1" + rest.substring(rest.length() - 10)));
    }
}
