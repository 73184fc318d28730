package tollbook.rating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CarrierCode;
import tollbook.common.Bytes;
import tollbook.common.Interner;
import tollbook.common.LongIntMap;
import tollbook.common.input.Digits;
import tollbook.config.Configuration;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.Trunk;
import tollbook.rating.result.AccessMeter;

/**
 * The look-up tables for access records: carriers by {@link CarrierCode}, trunks by name, and each
 * carrier's meters by day. A carrier's or trunk's index is its position in the configuration's list. Immutable.
 */
final class AccessIndex {
    static final int NONE = LongIntMap.ABSENT;

    /** Indexed by the CIC plus one, so that a record with no CIC (-1) needs no test of its own. */
    private final short[] carrierByCic = new short[CarrierCode.FIRST_OCN + 1];

    private final LongIntMap carrierByOcn = new LongIntMap();

    private final List<ByTariffVersion<AccessMeters>> metersByCarrier = new ArrayList<>();
    private final LongIntMap trunkByHash = new LongIntMap();
    /** The trunks whose names are digits. A number that two names share, as 042 and 42 do, maps to {@link #NONE}. */
    private final Map<Long, Integer> trunkByNumber = new HashMap<>();

    private final byte[][] trunkNames;
    private final int[] billDays;

    AccessIndex(Configuration configuration, Interner<AccessMeter> meterIds) {
        Arrays.fill(carrierByCic, (short) NONE);
        Map<String, ByTariffVersion<AccessMeters>> byTariff = new HashMap<>();
        Map<Carrier, Integer> indexes = new HashMap<>();
        for (Carrier carrier : configuration.access().carriers()) {
            indexes.put(carrier, metersByCarrier.size());
            metersByCarrier.add(byTariff.computeIfAbsent(
                    carrier.tariff(),
                    id -> new ByTariffVersion<>(
                            configuration.tariff(id), version -> new AccessMeters(version, meterIds))));
        }
        configuration.access().carriersByCode().forEach((code, carrier) -> {
            int index = indexes.getOrDefault(carrier, NONE);
            if (CarrierCode.isOcn(code)) {
                carrierByOcn.put(code, index);
            } else {
                carrierByCic[code + 1] = (short) index;
            }
        });
        billDays = configuration.access().carriers().stream()
                .mapToInt(Carrier::billDay)
                .toArray();
        List<Trunk> trunks = configuration.access().trunks();
        trunkNames = new byte[trunks.size()][];
        for (int i = 0; i < trunkNames.length; i++) {
            trunkNames[i] = Bytes.utf8(trunks.get(i).name());
            int length = trunkNames[i].length;
            long key = hashOf(Bytes.paddedUtf8(trunks.get(i).name()), 0, length);
            while (trunkByHash.get(key) != NONE) {
                key++;
            }
            trunkByHash.put(key, i);
            trunkByNumber.merge(Digits.parse(trunks.get(i).name()), i, (one, other) -> NONE);
        }
        trunkByNumber.remove(Digits.NOT_DIGITS);
    }

    /** The index of the carrier with this code, or {@link #NONE} if the code is unknown or absent. */
    int findCarrier(int code) {
        return CarrierCode.isOcn(code) ? carrierByOcn.get(code) : carrierByCic[code + 1];
    }

    int billDay(int carrier) {
        return billDays[carrier];
    }

    /** The index of the trunk whose name is {@code bytes[from, to)}, or {@link #NONE}. */
    int findTrunk(byte[] bytes, int from, int to) {
        int trunk = trunkNamed(bytes, from, to);
        // A switch pads a trunk group's number with zeros and a spreadsheet drops them, so 0042 also finds 42.
        return trunk != NONE ? trunk : trunkByNumber.getOrDefault(Digits.parse(Bytes.text(bytes, from, to)), NONE);
    }

    /** Finds a trunk by its exact name. Names whose hashes collide are stored under the next free keys. */
    private int trunkNamed(byte[] bytes, int from, int to) {
        for (long key = hashOf(bytes, from, to); ; key++) {
            int trunk = trunkByHash.get(key);
            if (trunk == NONE || Arrays.equals(trunkNames[trunk], 0, trunkNames[trunk].length, bytes, from, to)) {
                return trunk;
            }
        }
    }

    /** The carrier's meters on a day, or null if its tariff has no access rates in effect then. */
    @Nullable
    AccessMeters meters(int carrier, int day) {
        AccessMeters meters = metersByCarrier.get(carrier).inEffectOn(day);
        return meters != null && meters.hasAccessRates() ? meters : null;
    }

    private static long hashOf(byte[] bytes, int from, int to) {
        long key = 0;
        for (int at = from; at < to; at += 8) {
            key = (key + (Bytes.longAt(bytes, at) & Bytes.lowBytesMask(Math.min(8, to - at)))) * 1_000_003;
        }
        return key;
    }
}
