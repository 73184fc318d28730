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

/**
 * Checks passwords, for the sign-in form and for HTTP Basic. Five failures in a row pause sign-in under that name for a
 * minute. Each further failure doubles the pause, up to 16 minutes.
 */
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

    /**
     * Unknown names are paused too, so that a pause does not reveal which names exist. They have their own map, so that
     * clearing it when it is full cannot lift a real user's pause.
     */
    private final Map<String, FailedAttempts> failuresOfUnknownNames = new HashMap<>();

    private record FailedAttempts(int count, Instant pausedUntil) {}

    SignInGuard(ConsoleSettings settings, Installation installation, InstantSource clock) {
        users = settings.users();
        log = installation.log();
        this.clock = clock;
    }

    /** Synchronized, so that parallel guesses are all counted and their hashing cannot take every core from a job. */
    @Override
    public synchronized Authentication authenticate(Authentication attempt) {
        String name = attempt.getName().substring(0, Math.min(attempt.getName().length(), MAX_NAME_LENGTH));
        ConsoleUser user = users.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElse(null);
        Map<String, FailedAttempts> failures = user == null ? failuresOfUnknownNames : failuresOfUsers;
        FailedAttempts before = failures.getOrDefault(name, new FailedAttempts(0, Instant.MIN));
        if (clock.instant().isBefore(before.pausedUntil)) {
            throw new LockedException("Paused");
        }
        // An unknown name is checked against the first user's hash, so that it takes as long as a known name.
        boolean passwordMatches =
                (user == null ? users.get(0) : user).hasPassword(String.valueOf(attempt.getCredentials()));
        if (user != null && passwordMatches) {
            failures.remove(name);
            return UsernamePasswordAuthenticationToken.authenticated(
                    name, null, AuthorityUtils.createAuthorityList(user.role().name()));
        }
        if (failuresOfUnknownNames.size() >= MAX_UNKNOWN_NAMES) {
            failuresOfUnknownNames.clear();
        }
        int doublings = before.count + 1 - FAILURES_BEFORE_PAUSE;
        Duration pause = doublings < 0
                ? Duration.ZERO
                : FIRST_PAUSE.multipliedBy(1L << Math.min(doublings, MAX_PAUSE_DOUBLINGS));
        failures.put(name, new FailedAttempts(before.count + 1, clock.instant().plus(pause)));
        if (user != null && doublings >= 0) {
            log.accept("Sign-in as " + name + " is paused for " + Labels.count(pause.toMinutes(), "minute") + ", after "
                    + (before.count + 1) + " failures.");
        }
        throw new BadCredentialsException("Wrong name or password");
    }
}
