package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.springframework.security.crypto.bcrypt.BCrypt;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tollbook.app.cli.Main;
import tollbook.config.Settings;
import tollbook.store.DataFolder;
import tollbook.testing.Site;

/** A console on a free loopback port, with the operator olive and the viewer victor. */
final class TestConsole implements AutoCloseable {
    static final String PASSWORD = "correct hörse battery";
    static final String HASH = BCrypt.hashpw(PASSWORD, BCrypt.gensalt(4));
    static final String USERS = "users:\n  olive: {role: operator, password_hash: '" + HASH + "'}\n"
            + "  victor: {password_hash: '" + HASH + "'}\n";

    final ConsoleServer server;

    TestConsole(Site site) {
        this(site, "");
    }

    TestConsole(Site site, String moreSettings) {
        site.configure("console.yml", "port: 0\n" + USERS + moreSettings);
        server = new ConsoleServer(installation(site), ConsoleSettings.load(site.config));
    }

    static Installation installation(Site site) {
        List<String> program = new ArrayList<>(Installation.currentLaunchCommand(Main.class));
        program.add(1, "-XX:TieredStopAtLevel=1");
        return new Installation(site.config, new DataFolder(site.data), Settings::database, program, line -> {});
    }

    ConsoleClient stranger() {
        return new ConsoleClient(server.url());
    }

    ConsoleClient signIn(String name) {
        ConsoleClient visitor = stranger();
        assertThat(visitor.signIn(name, PASSWORD)).isEqualTo("/");
        return visitor;
    }

    /** Such as "GET /jobs/1", with each variable filled in. */
    List<String> routes() {
        return server.beans().getBean(RequestMappingHandlerMapping.class).getHandlerMethods().keySet().stream()
                .flatMap(mapping -> mapping.getPatternValues().stream()
                        .map(path -> mapping.getMethodsCondition().getMethods().stream()
                                        .map(Enum::name)
                                        .findFirst()
                                        .orElse("GET")
                                + " " + path))
                .map(route -> route.replace("/tariffs/{id}", "/tariffs/hardy")
                        .replace("{id}", "1")
                        .replace("{period}", "2026-11")
                        .replace("{position}", "1-0"))
                .sorted()
                .toList();
    }

    List<String> paths(String method) {
        return routes().stream()
                .filter(route -> route.startsWith(method + " "))
                .map(route -> route.substring(method.length() + 1))
                .toList();
    }

    @Override
    public void close() {
        server.close();
    }
}
