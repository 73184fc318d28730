package tollbook.billing.access;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tollbook.cdr.call.Direction;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.rating.result.AccessMeter;

/**
 * The file that records the factors behind a file of invoice lines, since factors.csv may change after billing. A
 * period with no access traffic has no such file.
 *
 * <p>Layout: the bytes "TBSP", the format version, a count, that many {@link AppliedSplit}s, and the CRC-32C of all the
 * bytes before it. Version 1 has no OCNs, rate names or PLU.
 */
public final class SplitsFile {
    private static final int VERSION = 2;
    private static final int MAGIC = Bytes.intAt(Bytes.utf8("TBSP"), 0);
    private static final int MIN_FILE_BYTES = 4 * Integer.BYTES;

    private SplitsFile() {}

    /** The path of the splits file that goes with a lines file. The splits file may not exist. */
    public static Path pathFor(Path linesFile) {
        return linesFile.resolveSibling(linesFile.getFileName() + ".splits");
    }

    public static void write(Path linesFile, List<AppliedSplit> splits) {
        if (splits.isEmpty()) {
            DurableFiles.delete(pathFor(linesFile));
            return;
        }
        ByteSink out = new ByteSink(4096).putInt(MAGIC).putInt(VERSION).putInt(splits.size());
        splits.stream().sorted(AppliedSplit.ORDER).forEach(split -> encode(split, out));
        out.putInt(Bytes.crc32c(out.array(), 0, out.size()));
        DurableFiles.writeDurably(pathFor(linesFile), out.toArray());
    }

    /** The splits in order of account and trunk, or none if there is no file. */
    public static List<AppliedSplit> read(Path linesFile) {
        Path file = pathFor(linesFile);
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
        ByteSource in = new ByteSource(bytes);
        int end = bytes.length - Integer.BYTES;
        if (bytes.length < MIN_FILE_BYTES
                || in.readInt() != MAGIC
                || Bytes.intAt(bytes, end) != Bytes.crc32c(bytes, 0, end)) {
            throw StorageException.damaged(file, "its contents do not match its checksum");
        }
        int version = in.readInt();
        if (version > VERSION) {
            throw StorageException.newerFormat(file, version);
        }
        return in.readList(() -> decode(in, version));
    }

    private static void encode(AppliedSplit split, ByteSink out) {
        AppliedSplit.Traffic traffic = split.traffic();
        out.putString(split.account())
                .putInt(traffic.carrier())
                .putString(traffic.trunk())
                .putByte(traffic.direction().ordinal())
                .putString(traffic.factor())
                .putByte(traffic.measure().ordinal());
        AccessMeter.writeRateNames(traffic.rateNames(), out);
        out.putLong(split.quantity());
        for (AppliedSplit.Percent percent : List.of(split.piu(), split.plu(), split.pvu())) {
            out.putString(percent.value().toPlainString())
                    .putString(percent.basis().name());
        }
    }

    private static AppliedSplit decode(ByteSource in, int version) {
        return new AppliedSplit(
                in.readString(),
                new AppliedSplit.Traffic(
                        in.readInt(),
                        in.readString(),
                        Direction.values()[in.readByte()],
                        in.readString(),
                        AccessMeter.Measure.values()[in.readByte()],
                        version >= 2 ? AccessMeter.readRateNames(in) : Map.of()),
                in.readLong(),
                decodePercent(in),
                version >= 2 ? decodePercent(in) : AppliedSplit.Percent.of(AppliedFactor.NOT_APPLIED),
                decodePercent(in));
    }

    private static AppliedSplit.Percent decodePercent(ByteSource in) {
        return new AppliedSplit.Percent(new BigDecimal(in.readString()), AppliedFactor.Basis.valueOf(in.readString()));
    }
}
