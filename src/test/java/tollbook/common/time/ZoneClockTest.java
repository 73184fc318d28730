package tollbook.common.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneClockTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "America/New_York",
                "America/Indiana/Indianapolis",
                "America/St_Johns",
                "Australia/Lord_Howe",
                "Pacific/Apia",
                "UTC"
            })
    void agreesWithTheJdkAroundEveryChangeOfTheClocks(String name) {
        ZoneId zone = ZoneId.of(name);
        ZoneClock clock = ZoneClock.of(zone);
        Instant at = Instant.parse("1971-01-02T00:00:00Z");
        while (at.isBefore(Instant.parse("2199-12-30T00:00:00Z"))) {
            ZoneOffset offset = zone.getRules().getOffset(at.minusSeconds(1));
            for (long millis = -7_200_000; millis <= 7_200_000; millis += 900_000) {
                for (Instant instant : List.of(at.plusMillis(millis), at.plusMillis(millis - 1))) {
                    LocalDateTime wall = LocalDateTime.ofInstant(instant, offset);
                    assertThat(clock.localMillis(instant.toEpochMilli()))
                            .isEqualTo(millisOf(LocalDateTime.ofInstant(instant, zone)));
                    assertThat(clock.epochMillis(millisOf(wall)))
                            .isEqualTo(wall.atZone(zone).toInstant().toEpochMilli());
                }
            }
            ZoneOffsetTransition next = zone.getRules().nextTransition(at);
            at = next == null ? Instant.MAX : next.getInstant();
        }
    }

    private static long millisOf(LocalDateTime wall) {
        return wall.toInstant(ZoneOffset.UTC).toEpochMilli();
    }
}
