package tollbook.rating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;
import tollbook.common.Interner;
import tollbook.common.LongIntMap;
import tollbook.common.input.Digits;
import tollbook.config.Configuration;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.Trunk;
import tollbook.rating.result.AccessMeter;

/** Finds carriers by their code and trunks by their name, and each carrier's meters. */
final class AccessIndex {
    static final int NONE = LongIntMap.ABSENT;

    private final short[] carrierByCic = new short[10_001];
    private final List<ByTariffVersion<AccessMeters>> metersByCarrier = new ArrayList<>();
    private final LongIntMap trunkByHash = new LongIntMap();
    private final Map<Long, Integer> trunkByNumber = new HashMap<>();
    private final byte[][] trunkNames;
    private final int[] billDays;

    AccessIndex(Configuration configuration, Interner<AccessMeter> meters) {
        Arrays.fill(carrierByCic, (short) NONE);
        Map<String, ByTariffVersion<AccessMeters>> byTariff = new HashMap<>();
        for (Carrier carrier : configuration.access().carriers()) {
            carrierByCic[carrier.cic() + 1] = (short) metersByCarrier.size();
            metersByCarrier.add(byTariff.computeIfAbsent(
                    carrier.tariff(),
                    id -> new ByTariffVersion<>(
                            configuration.tariff(id), version -> new AccessMeters(version, meters))));
        }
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

    /** The index of a carrier, or {@link #NONE}, also for a record that has no code. */
    int findCarrier(int cic) {
        return carrierByCic[cic + 1];
    }

    int billDay(int carrier) {
        return billDays[carrier];
    }

    /** The index of a trunk, or {@link #NONE}. */
    int findTrunk(byte[] bytes, int from, int to) {
        int trunk = trunkNamed(bytes, from, to);
        // A switch pads a trunk group's number with zeros, and a spreadsheet drops them.
        return trunk != NONE ? trunk : trunkByNumber.getOrDefault(Digits.parse(Bytes.text(bytes, from, to)), NONE);
    }

    /** Names with equal keys take the keys that follow. */
    private int trunkNamed(byte[] bytes, int from, int to) {
        for (long key = hashOf(bytes, from, to); ; key++) {
            int trunk = trunkByHash.get(key);
            if (trunk == NONE || Arrays.equals(trunkNames[trunk], 0, trunkNames[trunk].length, bytes, from, to)) {
                return trunk;
            }
        }
    }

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
