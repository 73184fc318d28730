package tollbook.call;

/** A record's small fields, packed into one stored value: service (5 bits), direction (2), carrier (14), OLI (7). */
public final class Traits {
    /** Stands for a carrier code or line digits that the record does not have. */
    public static final int ABSENT = -1;

    private static final Service[] SERVICES = Service.values();
    private static final Direction[] DIRECTIONS = Direction.values();

    private Traits() {}

    public static long of(Service service, Direction direction, int cic, int oli) {
        return service.ordinal() | direction.ordinal() << 5 | (cic + 1) << 7 | (oli + 1) << 21;
    }

    public static Service service(long traits) {
        return SERVICES[(int) traits & 0x1F];
    }

    public static Direction direction(long traits) {
        return DIRECTIONS[(int) traits >> 5 & 3];
    }

    public static boolean isAccess(long traits) {
        return (traits >> 5 & 3) != 0;
    }

    /** The bits that tell one call from another: the service and the direction. */
    public static long identity(long traits) {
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
        return oli == 27 || oli == 29 || oli == 70;
    }

    /** A carrier code with its leading zeros, or "". */
    public static String formatCic(int cic) {
        return cic == ABSENT ? "" : Integer.toString(10_000 + cic).substring(1);
    }
}
