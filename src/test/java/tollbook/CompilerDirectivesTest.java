package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tollbook.testing.Site;

/** The JVM ignores a directive that matches nothing, so a rename could otherwise slow every run without a sign. */
class CompilerDirectivesTest {
    /** As in "tollbook/rating/CallRater.rate*". A signature may follow, and is not checked. */
    private static final Pattern DIRECTIVE = Pattern.compile("\"(tollbook/[^.\"]+\\.[^(\"]+)");

    @Test
    void everyDirectiveMatchesSomeMethod() {
        JavaClasses main = new ClassFileImporter().importPath("target/classes");
        List<String> methods = main.stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .map(method -> method.getOwner().getName().replace('.', '/') + "." + method.getName())
                .toList();
        List<String> unmatched = directives().stream()
                .filter(directive ->
                        methods.stream().noneMatch(toRegex(directive).asMatchPredicate()))
                .toList();
        assertThat(directives()).isNotEmpty();
        assertThat(unmatched).isEmpty();
    }

    private static List<String> directives() {
        return DIRECTIVE
                .matcher(Site.read(Path.of("src/main/launcher/compiler-directives.json")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static Pattern toRegex(String directive) {
        return Pattern.compile(
                Stream.of(directive.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining("[^.]*")));
    }
}
