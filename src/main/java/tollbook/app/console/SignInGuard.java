package tollbook.app.console;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import tollbook.common.Labels;

/** Checks passwords, for the form and for HTTP Basic alike, and pauses a name after repeated failures. */
final class SignInGuard implements AuthenticationManager {
    static final int FAILURES_BEFORE_PAUSE = 5;

    private static final Duration FIRST_PAUSE = Duration.ofMinutes(1);
    private static final int MAX_PAUSE_DOUBLINGS = 4;
    private static final int MAX_UNKNOWN_NAMES = 10_000;
    private static final int MAX_NAME_LENGTH = 65;

    private final List<ConsoleUser> users;
    private final InstantSource clock;
    private final Consumer<String> log;
    private final Map<String, FailedAttempts> failuresOfUsers = new HashMap<>();

    /** These pause too, so that a pause shows nobody which names exist. Kept apart, they cannot crowd a user's out. */
    private final Map<String, FailedAttempts> failuresOfUnknownNames = new HashMap<>();

    private record FailedAttempts(int count, Instant pausedUntil) {}

    SignInGuard(ConsoleSettings settings, Installation installation, InstantSource clock) {
        users = settings.users();
        log = installation.log();
        this.clock = clock;
    }

    /** One at a time, so that guesses sent together are all counted, and cannot take every core from a job. */
    @Override
    public synchronized Authentication authenticate(Authentication attempt) {
        String name = attempt.getName().substring(0, Math.min(attempt.getName().length(), MAX_NAME_LENGTH));
        ConsoleUser user = users.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElse(null);
        Map<String, FailedAttempts> strikes = user == null ? failuresOfUnknownNames : failuresOfUsers;
        FailedAttempts before = strikes.getOrDefault(name, new FailedAttempts(0, Instant.MIN));
        if (clock.instant().isBefore(before.pausedUntil)) {
            throw new LockedException("Paused");
        }
        // An unknown name takes as long as a known one.
        boolean fits = (user == null ? users.get(0) : user).hasPassword(String.valueOf(attempt.getCredentials()));
        if (user != null && fits) {
            strikes.remove(name);
            return UsernamePasswordAuthenticationToken.authenticated(
                    name, null, AuthorityUtils.createAuthorityList(user.role().name()));
        }
        if (failuresOfUnknownNames.size() >= MAX_UNKNOWN_NAMES) {
            failuresOfUnknownNames.clear();
        }
        int beyond = before.count + 1 - FAILURES_BEFORE_PAUSE;
        Duration pause =
                beyond < 0 ? Duration.ZERO : FIRST_PAUSE.multipliedBy(1L << Math.min(beyond, MAX_PAUSE_DOUBLINGS));
        strikes.put(name, new FailedAttempts(before.count + 1, clock.instant().plus(pause)));
        if (user != null && beyond >= 0) {
            log.accept("Sign-in as " + name + " is paused for " + Labels.count(pause.toMinutes(), "minute") + ", after "
                    + (before.count + 1) + " failures.");
        }
        throw new BadCredentialsException("Wrong name or password");
    }
}
