package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import tollbook.testing.Site;

/** Pauses after failed sign-ins, on a clock that the test moves. */
class SignInGuardTest {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
    }

    @Test
    void aPauseEndsAndTheNextIsLongerForKnownAndUnknownNamesAlike() {
        site.configure("console.yml", TestConsole.USERS);
        AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
        SignInGuard guard =
                new SignInGuard(ConsoleSettings.load(site.config), TestConsole.installation(site), now::get);
        for (String name : List.of("olive", "nobody")) {
            Runnable guess = () -> guard.authenticate(new UsernamePasswordAuthenticationToken(name, "guess"));
            for (int i = 0; i < SignInGuard.FAILURES_BEFORE_PAUSE; i++) {
                assertThatThrownBy(guess::run).isInstanceOf(BadCredentialsException.class);
            }
            assertThatThrownBy(guess::run).isInstanceOf(LockedException.class);
            now.set(now.get().plusSeconds(60));
            assertThatThrownBy(guess::run).isInstanceOf(BadCredentialsException.class);
            now.set(now.get().plusSeconds(119));
            assertThatThrownBy(guess::run).isInstanceOf(LockedException.class);
        }

        assertThat(guard.authenticate(new UsernamePasswordAuthenticationToken("olive", TestConsole.PASSWORD))
                        .isAuthenticated())
                .isTrue();
        assertThatThrownBy(() -> guard.authenticate(new UsernamePasswordAuthenticationToken("x", TestConsole.PASSWORD)))
                .isInstanceOf(BadCredentialsException.class);
    }
}
