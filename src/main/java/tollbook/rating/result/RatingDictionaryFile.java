package tollbook.rating.result;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import tollbook.cdr.call.Direction;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.Interner;
import tollbook.common.StorageException;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.customer.Trunk;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.TrunkRoute;

/**
 * A {@link RatingDictionary} in its stored form: a magic number, the format version, and then each list as a count
 * followed by its entries. The file is named by the SHA-256 of its bytes, so the name is also its checksum.
 */
public final class RatingDictionaryFile {
    static final int VERSION = 2;

    private static final int MAGIC = Bytes.intAt(Bytes.utf8("TBLG"), 0);

    private final byte[] bytes;
    private final String digest;

    private RatingDictionaryFile(byte[] bytes) {
        this.bytes = bytes;
        digest = HexFormat.of().formatHex(Bytes.sha256().digest(bytes));
    }

    public static RatingDictionaryFile of(RatingDictionary dictionary) {
        ByteSink out = new ByteSink(dictionary.lines().size() * 48 + 4096)
                .putInt(MAGIC)
                .putInt(VERSION);
        writeLines(out, dictionary.lines());
        out.putList(
                dictionary.meters(),
                meter -> out.putString(meter.code())
                        .putByte(meter.jurisdiction().ordinal())
                        .putString(meter.description())
                        .putString(meter.priceNote())
                        .putString(meter.ref())
                        .putByte(meter.timed() ? 1 : 0)
                        .putByte(meter.monthRoundsUp() ? 1 : 0));
        out.putList(dictionary.ratePeriods(), out::putString);
        out.putList(
                dictionary.carriers(),
                carrier -> out.putInt(carrier.code())
                        .putString(carrier.account())
                        .putString(carrier.tariff())
                        .putByte(carrier.billDay()));
        out.putList(
                dictionary.trunks(),
                trunk -> out.putString(trunk.name())
                        .putByte(trunk.route().ordinal())
                        .putString(trunk.miles().toPlainString())
                        .putString(trunk.billingPercent().toPlainString()));
        out.putList(dictionary.accessMeters(), meter -> {
            out.putInt(meter.versionDay())
                    .putByte(meter.direction().ordinal())
                    .putString(meter.factor())
                    .putByte(meter.jurisdictionByNumbers().ordinal())
                    .putByte(meter.measure().ordinal());
            AccessMeter.writeRateNames(meter.rateNames(), out);
        });
        return new RatingDictionaryFile(out.toArray());
    }

    public String digest() {
        return digest;
    }

    /** Appends the stored form to that of something larger. {@link #readFrom} reads it back. */
    public void appendTo(ByteSink out) {
        out.put(bytes, 0, bytes.length);
    }

    /** Reads a dictionary from within a file whose own checksum and version have been checked. */
    public static RatingDictionary readFrom(ByteSource in) {
        in.skip(Integer.BYTES);
        return decode(in, in.readInt());
    }

    public void write(Path file) {
        DurableFiles.writeDurably(file, bytes);
    }

    /**
     * Reads a stored dictionary. Throws a {@link StorageException} if the file is missing, damaged or of a newer
     * format.
     */
    public static RatingDictionary read(Path file, String expectedDigest) {
        RatingDictionaryFile stored;
        try {
            stored = new RatingDictionaryFile(Files.readAllBytes(file));
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
        ByteSource in = new ByteSource(stored.bytes);
        if (!stored.digest.equals(expectedDigest) || in.readInt() != MAGIC) {
            throw StorageException.damaged(file, "its contents do not match its name");
        }
        int version = in.readInt();
        if (version > VERSION) {
            throw StorageException.newerFormat(file, version);
        }
        return decode(in, version);
    }

    private static RatingDictionary decode(ByteSource in, int version) {
        return new RatingDictionary(
                readLines(in, version),
                in.readList(() -> new RetailMeter(
                        in.readString(),
                        Jurisdiction.values()[in.readByte()],
                        in.readString(),
                        in.readString(),
                        in.readString(),
                        in.readByte() == 1,
                        in.readByte() == 1)),
                in.readList(in::readString),
                in.readList(() -> new Carrier(in.readInt(), in.readString(), in.readString(), in.readByte())),
                in.readList(() -> new Trunk(
                        in.readString(),
                        TrunkRoute.values()[in.readByte()],
                        new BigDecimal(in.readString()),
                        new BigDecimal(in.readString()))),
                in.readList(() -> new AccessMeter(
                        in.readInt(),
                        Direction.values()[in.readByte()],
                        in.readString(),
                        Jurisdiction.values()[in.readByte()],
                        AccessMeter.Measure.values()[in.readByte()],
                        version >= 2 ? AccessMeter.readRateNames(in) : Map.of())));
    }

    /**
     * Many lines share a subscription and details, so each distinct value is written once and lines refer to it by
     * index.
     */
    private static void writeLines(ByteSink out, List<SubscriberLine> lines) {
        Interner<Subscription> subscriptions = new Interner<>();
        Interner<SubscriberLine.Details> particulars = new Interner<>();
        ByteSink rows = new ByteSink(lines.size() * 48);
        rows.putList(
                lines,
                line -> rows.putLong(line.number())
                        .putString(line.account())
                        .putInt(subscriptions.idOf(line.subscription()))
                        .putInt(particulars.idOf(line.details()))
                        .putInt(line.firstDay())
                        .putInt(line.lastDay()));
        out.putList(subscriptions.values(), subscription -> {
            out.putString(subscription.tariff()).putString(subscription.plan()).putString(subscription.tollPlan());
            out.putList(subscription.features(), out::putString);
            out.putInt(subscription.termMonths());
        });
        out.putList(
                particulars.values(),
                lineDetails -> out.putString(lineDetails.rateCenter())
                        .putString(lineDetails.county())
                        .putString(lineDetails.city())
                        .putByte(lineDetails.billDay())
                        .putByte(lineDetails.waivesTermination() ? 1 : 0));
        out.put(rows.array(), 0, rows.size());
    }

    private static List<SubscriberLine> readLines(ByteSource in, int version) {
        List<Subscription> subscriptions = in.readList(() -> new Subscription(
                in.readString(), in.readString(), in.readString(), in.readList(in::readString), in.readInt()));
        List<SubscriberLine.Details> particulars = in.readList(() -> new SubscriberLine.Details(
                in.readString(),
                in.readString(),
                version >= 2 ? in.readString() : "",
                in.readByte(),
                in.readByte() == 1));
        return in.readList(() -> new SubscriberLine(
                in.readLong(),
                in.readString(),
                subscriptions.get(in.readInt()),
                particulars.get(in.readInt()),
                in.readInt(),
                in.readInt()));
    }
}
