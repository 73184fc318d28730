package tollbook.app.console;

import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.operations.report.StoreMetrics;

/** The routes that need no session: the sign-in form, the health check, and the metrics, which use HTTP Basic. */
@Controller
final class OpenEndpoints {
    static final String HEALTH = "/actuator/health";
    static final String PROMETHEUS = "/actuator/prometheus";

    private final StoreReader store;

    OpenEndpoints(StoreReader store) {
        this.store = store;
    }

    @GetMapping("/login")
    ModelAndView signIn(@RequestParam Map<String, String> flags) {
        String message = flags.containsKey("paused")
                ? "Too many failures. Sign-in under that name is paused; wait a few minutes."
                : flags.containsKey("wrong") ? "That name and password do not match." : "";
        return new ModelAndView("login", Map.of("message", message, "signedOut", flags.containsKey("out")));
    }

    /** Anyone may call this, so it does not open the store. It shows only that the console answers. */
    @GetMapping(HEALTH)
    ResponseEntity<String> health() {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body("{\"status\":\"UP\"}");
    }

    @GetMapping(PROMETHEUS)
    ResponseEntity<String> metrics() {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType("text/plain;version=0.0.4;charset=utf-8"))
                .body(store.read(StoreMetrics::scrape, ""));
    }
}
