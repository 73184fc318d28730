package tollbook.app.console;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.security.web.savedrequest.NullRequestCache;

/** Who may use which route. Any method but GET needs an operator, so a new button is closed to viewers by default. */
@EnableWebSecurity
final class SecurityConfiguration {
    static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    @Bean
    DelegatingFilterProxyRegistrationBean securityRegistration() {
        return new DelegatingFilterProxyRegistrationBean("springSecurityFilterChain");
    }

    /** Prometheus sends a password with each request, and gets no session. */
    @Bean
    @Order(1)
    SecurityFilterChain metricsFilterChain(HttpSecurity http, SignInGuard signInGuard, ConsoleSettings settings) {
        return applySharedRules(http, signInGuard, settings)
                .securityMatcher(OpenEndpoints.PROMETHEUS)
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .httpBasic(basic -> basic.realmName("Tollbook"))
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain pagesFilterChain(HttpSecurity http, SignInGuard signInGuard, ConsoleSettings settings) {
        return applySharedRules(http, signInGuard, settings)
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(
                                HttpMethod.GET,
                                OpenEndpoints.HEALTH,
                                "/login",
                                "/assets/console.css",
                                "/assets/icon.svg")
                        .permitAll()
                        .requestMatchers(HttpMethod.GET)
                        .authenticated()
                        .anyRequest()
                        .hasAuthority(ConsoleUser.Role.OPERATOR.name()))
                .formLogin(form -> form.loginPage("/login")
                        .defaultSuccessUrl("/", true)
                        .failureHandler((request, response, failure) -> response.sendRedirect(
                                failure instanceof LockedException ? "/login?paused" : "/login?wrong")))
                .logout(logout -> logout.logoutSuccessUrl("/login?out"))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(
                        (request, response, failure) -> askToSignIn(request, response)))
                .build();
    }

    private static HttpSecurity applySharedRules(HttpSecurity http, SignInGuard signInGuard, ConsoleSettings settings) {
        return http.authenticationManager(signInGuard)
                .addFilterAfter(new HostAndSessionAgeFilter(settings), HeaderWriterFilter.class)
                .requestCache(cache -> cache.requestCache(new NullRequestCache()))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(
                                referrer -> referrer.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN)));
    }

    private static void askToSignIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getHeader("HX-Request") == null) {
            response.sendRedirect("/login");
        } else {
            // Otherwise htmx would put the sign-in form inside the page that it was refreshing.
            response.setHeader("HX-Redirect", "/login");
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
        }
    }
}
