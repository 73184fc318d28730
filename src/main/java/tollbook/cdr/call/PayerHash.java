package tollbook.cdr.call;

import tollbook.common.phone.PhoneNumber;

/**
 * Computes a 32-bit hash of the fields that decide who pays for a call, and at which price. Two records with one
 * fingerprint are plain repeats only if these hashes are equal too. Hashes are stored, so the algorithm may never
 * change.
 *
 * <p>Unlike the fingerprint, the hash is taken after the source's dial plan has been applied. It leaves out what rating
 * ignores, such as the trunk of a retail call.
 *
 * <p>Of two copies of a call, the one with the lower hash is billed. So the hash is negative if the record names a billed
 * number, which says more about the payer than a blank does.
 */
public final class PayerHash {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private PayerHash() {}

    public static int of(CallBlock calls, int row) {
        long attributes = calls.attributes[row];
        long hash = mix(calls.calling[row] * MULTIPLIER + calls.called[row]);
        if (CallAttributes.accessBit(attributes) == 1) {
            hash = mix(hash + CallAttributes.carrier(attributes));
            byte[] trunks = calls.trunk.bytes();
            for (int at = calls.trunk.start(row), end = calls.trunk.end(row); at < end; at += Long.BYTES) {
                hash = mix(hash + Fingerprints.paddedWordAt(trunks, at, end));
            }
        } else if ((attributes | calls.billed[row] | calls.lrn[row]) != 0) {
            return addRetailFields(hash, calls, row);
        }
        return (int) hash >>> 1;
    }

    private static int addRetailFields(long hash, CallBlock calls, int row) {
        long attributes = calls.attributes[row];
        long flags = CallAttributes.flags(attributes) | (CallAttributes.isPayphone(attributes) ? 1 : 0);
        long billed = namesTheUsualPayer(calls, row) ? PhoneNumber.NONE : calls.billed[row];
        long lrn = PhoneNumber.isTenDigit(calls.lrn[row]) && calls.lrn[row] != calls.called[row]
                ? calls.lrn[row]
                : PhoneNumber.NONE;
        long mixed = (flags | billed | lrn) == 0 ? hash : mix(mix(mix(hash + flags) + billed) + lrn);
        return (int) mixed >>> 1 | (billed == PhoneNumber.NONE ? 0 : Integer.MIN_VALUE);
    }

    /** Whether the billed number is the one that would pay if the record named none. */
    private static boolean namesTheUsualPayer(CallBlock calls, int row) {
        return CallAttributes.service(calls.attributes[row]) == CallService.COLLECT
                ? calls.billed[row] == calls.called[row]
                : calls.billed[row] == calls.calling[row] && !PhoneNumber.isTollFree(calls.called[row]);
    }

    private static long mix(long value) {
        long product = (value ^ value >>> 32) * MULTIPLIER;
        return product ^ product >>> 32;
    }
}
