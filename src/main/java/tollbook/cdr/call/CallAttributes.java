package tollbook.cdr.call;

/**
 * Packs a record's small fields into one long, and unpacks them. The value is stored, so its layout may not change.
 *
 * <pre>
 * bits 0-4    CallService
 * bits 5-6    Direction
 * bits 7-20   carrier identification code (CIC) plus one
 * bits 21-27  originating line information (OLI) plus one
 * bits 28-30  the flags BETWEEN_EXTENSIONS, TO_EXTENSION and CALLED_PARTY_RECORD
 * bit  31     the flag DIAL_AROUND
 * bit  32     the flag CALLED_IN_DOUBT
 * bits 33-53  the operating company number (OCN) of an access record, as a {@link CarrierCode}, or 0
 * </pre>
 *
 * <p>Each {@code of...} method returns the bits of its own fields. Combine them with OR.
 */
public final class CallAttributes {
    /** Stands for a CIC, an OCN or an OLI that the record does not have. */
    public static final int ABSENT = -1;

    /** The most common of the OLI codes that mark a payphone. */
    public static final int PAYPHONE_OLI = 27;

    /** A direct-dialed retail call. */
    public static final long DIRECT_RETAIL = 0;

    /** A call between two of the switch's own extensions. */
    public static final long BETWEEN_EXTENSIONS = 1L << 28;

    /** A call to one of the switch's own extensions, from inside or outside. */
    public static final long TO_EXTENSION = 1L << 29;

    /** The record that a switch writes for the called party. The call is billed from the caller's record. */
    public static final long CALLED_PARTY_RECORD = 1L << 30;

    /** A retail call that was dialed with 101XXXX. The CIC is that XXXX. */
    private static final long DIAL_AROUND = 1L << 31;

    /**
     * The called number could be read in more than one way. This is decided when a record is read, so that a call that
     * an earlier release priced keeps its price when it is rated again.
     */
    public static final long CALLED_IN_DOUBT = 1L << 32;

    private static final int OCN_SHIFT = 33;
    private static final long OCN_BITS = 0x1F_FFFFL << OCN_SHIFT;

    private static final CallService[] SERVICES = CallService.values();
    private static final Direction[] DIRECTIONS = Direction.values();

    private CallAttributes() {}

    /** The attributes of a retail call with this service. */
    public static long ofService(CallService service) {
        return service.ordinal();
    }

    public static long ofAccess(Direction direction, int cic) {
        return (long) direction.ordinal() << 5 | (cic + 1L) << 7;
    }

    public static long ofOcn(int ocn) {
        return (long) ocn << OCN_SHIFT;
    }

    public static long ofOli(int oli) {
        return (oli + 1L) << 21;
    }

    /** Notes the carrier code that a retail call was dialed with. An access record is unchanged. */
    public static long withDialAround(long attributes, int cic) {
        return accessBit(attributes) == 1 ? attributes : withAccess(attributes, Direction.NONE, cic) | DIAL_AROUND;
    }

    public static boolean isDialAround(long attributes) {
        return (attributes & DIAL_AROUND) != 0;
    }

    /** Replaces the direction and the carrier, even a CIC that was dialed. {@code carrier} is a {@link CarrierCode}. */
    public static long withAccess(long attributes, Direction direction, int carrier) {
        return (attributes & ~(0xFFFFL << 5 | DIAL_AROUND | OCN_BITS))
                | (CarrierCode.isOcn(carrier)
                        ? ofAccess(direction, ABSENT) | ofOcn(carrier)
                        : ofAccess(direction, carrier));
    }

    public static CallService service(long attributes) {
        return SERVICES[(int) attributes & 0x1F];
    }

    public static Direction direction(long attributes) {
        return DIRECTIONS[(int) attributes >> 5 & 3];
    }

    /** 1 for an access record and 0 for a retail one. */
    public static int accessBit(long attributes) {
        return (int) (attributes >> 5 | attributes >> 6) & 1;
    }

    /** The service and the direction, which are the only attributes in a call's fingerprint. */
    public static long fingerprintBits(long attributes) {
        return attributes & 0x7F;
    }

    /** The bits of {@link #BETWEEN_EXTENSIONS}, {@link #TO_EXTENSION} and {@link #CALLED_PARTY_RECORD}. */
    static long flags(long attributes) {
        return attributes & (BETWEEN_EXTENSIONS | TO_EXTENSION | CALLED_PARTY_RECORD);
    }

    public static int cic(long attributes) {
        return ((int) attributes >> 7 & 0x3FFF) - 1;
    }

    /** The record's OCN as a {@link CarrierCode}, or {@link #ABSENT}. */
    public static int ocn(long attributes) {
        return (attributes & OCN_BITS) == 0 ? ABSENT : (int) ((attributes & OCN_BITS) >> OCN_SHIFT);
    }

    /** The {@link CarrierCode} that names the record's carrier: its CIC, or else its OCN, or else {@link #ABSENT}. */
    public static int carrier(long attributes) {
        int cic = cic(attributes);
        return cic != ABSENT ? cic : ocn(attributes);
    }

    public static int oli(long attributes) {
        return ((int) attributes >> 21 & 0x7F) - 1;
    }

    public static boolean isPayphone(long attributes) {
        int oli = oli(attributes);
        return oli == PAYPHONE_OLI || oli == 29 || oli == 70;
    }

    /** A CIC as four digits, such as 0288, or "" if it is absent. */
    public static String formatCic(int cic) {
        return cic == ABSENT ? "" : Integer.toString(10_000 + cic).substring(1);
    }
}
