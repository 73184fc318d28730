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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import tollbook.testing.Site;

/** Which way the packages point, and what must stay out of them. */
class ArchitectureTest {
    /** From the lowest layer to the highest. A group may use only those before it. */
    private static final List<String> GROUPS =
            List.of("common", "cdr", "config", "rating", "billing", "store", "operations", "job", "app");

    /** Every package, a group to a line or two. A package may use only those before it. */
    private static final List<String> PACKAGES = List.of("""
            common common.money common.time common.input common.phone
            cdr cdr.call cdr.assembly cdr.format cdr.parse cdr.unpack
            config.numbering config.importing config.tariff config.customer config
            rating.result rating
            billing billing.invoice billing.access billing.usage billing.subscription billing.tax billing.period
            store.segment store.duplicate store store.history
            operations operations.intake operations.suspense operations.revision operations.assembly operations.books
            operations.export operations.explain operations.spending
            operations.search operations.document operations.preview operations.report operations.monthend operations.backup
            job.support job.rate job.revise job.duplicates job.assemble job.bill job.invoice job job.remote
            app app.console app.cli
            """.split("\\s+"));

    private static final Path SOURCES = Path.of("src/main/java");
    private static final Pattern MAY_USE = Pattern.compile("<p>May use: ([a-z,*\\s]+)\\.");
    private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

    @Test
    void everyClassIsInOneOfTheGroups() {
        assertThat(MAIN.stream().map(ArchitectureTest::groupOf).distinct()).containsExactlyInAnyOrderElementsOf(GROUPS);
    }

    @ParameterizedTest
    @FieldSource("GROUPS")
    void aGroupUsesOnlyWhatItsPackageInfoAllows(String group) {
        List<String> allowed = allowedBy(group);
        assertThat(allowed)
                .as("the groups that %s may use", group)
                .isSubsetOf(GROUPS.subList(0, GROUPS.indexOf(group)));
        String[] forbidden = GROUPS.stream()
                .filter(other -> !other.equals(group) && !allowed.contains(other))
                .map(other -> "tollbook." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("tollbook." + group + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(MAIN);
    }

    @Test
    void packagesPointOneWay() {
        List<String> names = PACKAGES.stream().map(name -> "tollbook." + name).toList();
        assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct()).containsExactlyInAnyOrderElementsOf(names);
        for (int i = 0; i + 1 < names.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(names.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(names.subList(i + 1, names.size()).toArray(String[]::new))
                    .check(MAIN);
        }
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct())
                .allSatisfy(name ->
                        assertThat(packageInfoOf(name)).startsWith("/**").contains("@NullMarked"));
    }

    @Test
    void springStaysOutOfTheDomain() {
        noClasses()
                .that()
                .resideOutsideOfPackages("tollbook.store", "tollbook.job..", "tollbook.app.console..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(MAIN);
    }

    /** The launcher gives these libraries only to the console and to remote jobs. Any other command would fail. */
    @Test
    void serviceLibrariesStayInTheirPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackages("tollbook.job.remote", "tollbook.app.console..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "com.github.benmanes.caffeine..",
                        "jakarta..",
                        "org.apache.activemq..",
                        "org.springframework.web..",
                        "org.springframework.integration..")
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
        try (Stream<Path> files = Files.walk(SOURCES)) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Site.read(file))
                            .doesNotContainIgnoringCase("hardy", "armstrong", "fibernet", "citynet", "citizens"));
        }
    }

    /** Reads a line such as "May use: common, cdr." from the group's package-info. */
    private static List<String> allowedBy(String group) {
        Matcher line = MAY_USE.matcher(packageInfoOf("tollbook." + group));
        assertThat(line.find())
                .as("%s/package-info.java has a line 'May use: ...'", group)
                .isTrue();
        return Stream.of(line.group(1).split("[,*\\s]+"))
                .filter(name -> !name.equals("nothing"))
                .toList();
    }

    private static String packageInfoOf(String packageName) {
        return Site.read(SOURCES.resolve(packageName.replace('.', '/')).resolve("package-info.java"));
    }

    private static String groupOf(JavaClass type) {
        return type.getPackageName().replaceFirst("^tollbook\\.([a-z]+).*", "$1");
    }
}
