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

/** A filter that refuses requests for an unknown host name, and ends sessions that have lasted too long. */
final class HostAndSessionAgeFilter extends OncePerRequestFilter {
    /** Without this limit, a page that reloads itself would keep its session alive for ever. */
    private static final Duration MAX_SESSION_AGE = Duration.ofHours(12);

    private final boolean onLoopback;
    private final Set<String> allowedHosts = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));

    HostAndSessionAgeFilter(ConsoleSettings settings) {
        onLoopback = settings.address().isLoopbackAddress();
        allowedHosts.add(settings.host());
        if (settings.publicUrl() != null) {
            allowedHosts.add(settings.publicUrl().getHost().toLowerCase(Locale.ROOT));
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // This stops DNS rebinding: a web site can point its own name at 127.0.0.1, and so reach the console through a
        // visitor's browser.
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
