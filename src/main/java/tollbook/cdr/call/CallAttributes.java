package tollbook.cdr.call;

/** A record's small fields, packed into one stored value: service (5 bits), direction (2), carrier (14), OLI (7), and three flags. */
public final class CallAttributes {
    /** Stands for a carrier code or line digits that the record does not have. */
    public static final int ABSENT = -1;

    /** The commonest of the line digits that mark a payphone. */
    public static final int PAYPHONE_OLI = 27;

    /** A direct-dialed retail call. */
    public static final long DIRECT_RETAIL = 0;

    /** A call between two of the switch's own extensions. */
    public static final long BETWEEN_EXTENSIONS = 1L << 28;

    public static final long TO_EXTENSION = 1L << 29;

    /** The called side's own record of a call, which is paid for on the caller's. */
    public static final long CALLED_SIDE = 1L << 30;

    private static final CallService[] SERVICES = CallService.values();
    private static final Direction[] DIRECTIONS = Direction.values();

    private CallAttributes() {}

    /** This and the next two give the bits of one part, to be joined with OR. */
    public static long ofService(CallService service) {
        return service.ordinal();
    }

    public static long ofAccess(Direction direction, int cic) {
        return (long) direction.ordinal() << 5 | (cic + 1L) << 7;
    }

    public static long ofOli(int oli) {
        return (oli + 1L) << 21;
    }

    public static long withAccess(long traits, Direction direction, int cic) {
        return (traits & ~(0xFFFFL << 5)) | ofAccess(direction, cic);
    }

    public static CallService service(long traits) {
        return SERVICES[(int) traits & 0x1F];
    }

    public static Direction direction(long traits) {
        return DIRECTIONS[(int) traits >> 5 & 3];
    }

    /** 1 for an access record and 0 for a retail one. */
    public static int accessBit(long traits) {
        return (int) (traits >> 5 | traits >> 6) & 1;
    }

    /** The bits that tell one call from another: the service and the direction. */
    public static long identityBits(long traits) {
        return traits & 0x7F;
    }

    public static int cic(long traits) {
        return ((int) traits >> 7 & 0x3FFF) - 1;
    }

    public static int oli(long traits) {
        return ((int) traits >> 21 & 0x7F) - 1;
    }

    public static boolean isPayphone(long traits) {
        int oli = oli(traits);
        return oli == PAYPHONE_OLI || oli == 29 || oli == 70;
    }

    /** A carrier code with its leading zeros, or "". */
    public static String formatCic(int cic) {
        return cic == ABSENT ? "" : Integer.toString(10_000 + cic).substring(1);
    }
}
