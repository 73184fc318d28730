package tollbook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tollbook.testing.Site;

/** Which way the packages point, and what must stay out of them. */
class ArchitectureTest {
    /** Each package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "support",
            "money",
            "time",
            "input",
            "numbering",
            "importing",
            "call",
            "format",
            "cdr",
            "unpack",
            "tariff",
            "customer",
            "config",
            "ledger",
            "rating",
            "segment",
            "duplicate",
            "invoice",
            "access",
            "billing",
            "store",
            "history",
            "intake",
            "suspense",
            "revision",
            "export",
            "explain",
            "document",
            "report",
            "batch",
            "remote",
            "console",
            "cli");

    private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesPointOneWay() {
        assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct()).containsExactlyInAnyOrder(packages(ORDER));
        for (int i = 0; i + 1 < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("tollbook." + ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
                    .check(MAIN);
        }
    }

    @Test
    void springStaysOutOfTheDomain() {
        noClasses()
                .that()
                .resideOutsideOfPackages("tollbook.store", "tollbook.batch", "tollbook.remote", "tollbook.console")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(MAIN);
    }

    @Test
    void nothingIsKeptInFloatingPoint() {
        for (Class<?> type :
                List.of(double.class, float.class, Double.class, Float.class, double[].class, float[].class)) {
            noFields().should().haveRawType(type).check(MAIN);
        }
    }

    @Test
    void noCarrierIsNamedInJava() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Site.read(file))
                            .doesNotContainIgnoringCase("hardy", "armstrong", "fibernet", "citynet", "citizens"));
        }
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "tollbook." + name).toArray(String[]::new);
    }
}
