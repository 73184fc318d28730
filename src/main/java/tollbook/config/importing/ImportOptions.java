package tollbook.config.importing;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the operator chose for an import.
 *
 * @param states the states whose prefixes and rate centers are imported; empty for all
 * @param zones the time zone for new rate centers, by state; the key {@link #MULTI_ZONE_STATES} covers every state that
 *     has several zones
 * @param asOf the day up to which announced changes are applied, or null to apply none
 */
public record ImportOptions(
        Set<String> states,
        Map<String, ZoneId> zones,
        @Nullable LocalDate asOf) {
    public static final String MULTI_ZONE_STATES = "";

    boolean includesState(String state) {
        return states.isEmpty() || states.contains(state);
    }

    boolean isInEffect(@Nullable LocalDate day) {
        return asOf != null && day != null && !day.isAfter(asOf);
    }

    /** The zone for a state's new rate centers, or null if the state has several and the operator chose none. */
    @Nullable
    String zoneOf(String state) {
        String singleZone = NanpRegions.singleZoneOf(state);
        ZoneId chosen = zones.get(zones.containsKey(state) || singleZone != null ? state : MULTI_ZONE_STATES);
        return chosen == null ? singleZone : chosen.getId();
    }
}
