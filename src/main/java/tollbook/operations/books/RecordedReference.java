package tollbook.operations.books;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.Configuration;
import tollbook.config.customer.AccessTables;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.numbering.Place;
import tollbook.config.numbering.RateCenter;

/**
 * What the numbering, carriers and settings said when a month was recorded. Places are kept as hashes: enough to tell
 * whether a later edit concerns a call, at a fraction of the tables' size.
 *
 * @param digest the {@link tollbook.config.PartDigests#reference} digest, or "" if nothing is known
 * @param settings the time zone, the longest plausible call and any own carrier codes
 * @param placeByFirstBlock the place of each run of thousands-blocks, by the run's first block, such as 3045380
 * @param placeByCenter the place of each rate center, by name
 * @param carrierByCode a hash of the row of carriers.csv that each code names
 */
public record RecordedReference(
        String digest,
        String settings,
        NavigableMap<Integer, Long> placeByFirstBlock,
        Map<String, Long> placeByCenter,
        Map<Integer, Long> carrierByCode) {
    /** For a month that an earlier version closed. Any call may have been edited since. */
    static final RecordedReference UNKNOWN = new RecordedReference("", "", new TreeMap<>(), Map.of(), Map.of());

    private static final int NUMBERS_PER_BLOCK = 1000;
    private static final int FIRST_BLOCK = 2_000_000;
    private static final int END_BLOCK = 10_000_000;

    static RecordedReference of(Configuration today) {
        NumberingPlan numbering = today.numbering();
        Map<String, Long> centers = placesOfCenters(today);
        NavigableMap<Integer, Long> blocks = new TreeMap<>();
        long lastPlace = Place.UNKNOWN;
        for (int block = FIRST_BLOCK; block < END_BLOCK; block++) {
            long place = numbering.placeOf((long) block * NUMBERS_PER_BLOCK);
            if (place != lastPlace) {
                RateCenter center = numbering.centerOf(place);
                blocks.put(
                        block,
                        RowDigest.hashOf(List.of(
                                stateOf(place, numbering),
                                center == null ? 0 : centers.getOrDefault(center.name(), 0L))));
                lastPlace = place;
            }
        }
        return new RecordedReference(
                today.partDigests().reference(),
                today.settings().timeZone() + " " + today.settings().maxDurationSeconds()
                        + today.settings().carrierCodesText(),
                blocks,
                centers,
                hashesOfCarriers(today.access()));
    }

    private static Map<Integer, Long> hashesOfCarriers(AccessTables access) {
        Map<Integer, Long> hashes = new HashMap<>();
        access.carriersByCode().forEach((code, carrier) -> hashes.put(code, RowDigest.hashOf(carrier.digestText())));
        return hashes;
    }

    /** A rate center's place includes the exchanges that are local from it. */
    private static Map<String, Long> placesOfCenters(Configuration today) {
        NumberingPlan numbering = today.numbering();
        Map<String, Long> places = new HashMap<>();
        for (RateCenter center : today.rateCenters().all()) {
            places.put(
                    center.name(),
                    RowDigest.hashOf(List.of(
                            center.name(),
                            center.lata(),
                            center.v(),
                            center.h(),
                            center.zone(),
                            stateOf(numbering.placeOf(center), numbering))));
        }
        today.rateCenters()
                .localPairs()
                .forEach(pair -> places.merge(
                        pair.from().name(), RowDigest.hashOf(pair.to().name()), Long::sum));
        return places;
    }

    private static String stateOf(long place, NumberingPlan numbering) {
        return numbering.states().get(Place.stateId(place));
    }

    static RecordedReference readFrom(ByteSource in) {
        return new RecordedReference(
                in.readString(),
                in.readString(),
                readHashes(in, in::readInt),
                readHashes(in, in::readString),
                readHashes(in, in::readInt));
    }

    void appendTo(ByteSink out) {
        out.putString(digest).putString(settings);
        writeHashes(placeByFirstBlock, out, out::putInt);
        writeHashes(placeByCenter, out, out::putString);
        writeHashes(carrierByCode, out, out::putInt);
    }

    boolean isKnown() {
        return !digest.isEmpty();
    }

    /** The hash of a number's place, or 0 if the number is not one of ten digits. */
    long placeOf(long number) {
        Map.Entry<Integer, Long> run = PhoneNumber.isTenDigit(number)
                ? placeByFirstBlock.floorEntry((int) (number / NUMBERS_PER_BLOCK))
                : null;
        return run == null ? 0 : run.getValue();
    }

    private static <K> NavigableMap<K, Long> readHashes(ByteSource in, Supplier<K> readKey) {
        NavigableMap<K, Long> hashes = new TreeMap<>();
        in.readList(() -> Map.entry(readKey.get(), in.readLong()))
                .forEach(entry -> hashes.put(entry.getKey(), entry.getValue()));
        return hashes;
    }

    private static <K> void writeHashes(Map<K, Long> hashes, ByteSink out, Consumer<K> writeKey) {
        out.putList(new TreeMap<>(hashes).entrySet(), entry -> {
            writeKey.accept(entry.getKey());
            out.putLong(entry.getValue());
        });
    }
}
