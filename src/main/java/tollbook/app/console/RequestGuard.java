package tollbook.app.console;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.http.MediaType;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Turns away requests that are meant for another host, and ends sessions that have lasted too long. */
final class RequestGuard extends OncePerRequestFilter {
    /** A page that refreshes itself would otherwise keep its session for ever. */
    private static final Duration MAX_SESSION_AGE = Duration.ofHours(12);

    private final boolean onLoopback;
    private final Set<String> allowedHosts = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));

    RequestGuard(ConsoleSettings settings) {
        onLoopback = settings.address().isLoopbackAddress();
        allowedHosts.add(settings.host());
        if (settings.publicUrl() != null) {
            allowedHosts.add(settings.publicUrl().getHost().toLowerCase(Locale.ROOT));
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // Any web site can point a name of its own at the loopback address, and so reach it through a browser.
        if (onLoopback && !allowedHosts.contains(request.getServerName().toLowerCase(Locale.ROOT))) {
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            response.setContentType(MediaType.TEXT_PLAIN_VALUE);
            response.getWriter().println("This host name is not known. Behind a proxy, set public_url in console.yml.");
            return;
        }
        HttpSession session = request.getSession(false);
        if (session != null && System.currentTimeMillis() - session.getCreationTime() > MAX_SESSION_AGE.toMillis()) {
            session.invalidate();
            SecurityContextHolder.clearContext();
        }
        chain.doFilter(request, response);
    }
}
