package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.WebDriverWait;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** An operator's morning, in headless Chromium. It leaves its screenshots in target/screenshots. */
@EnabledIfSystemProperty(named = "browser", matches = "true")
class BrowserIT {
    private static final Path CASE = Site.RESOURCES.resolve("cases/hardy");
    private static final Path SCREENSHOTS = Path.of("target/screenshots");

    private ChromeDriver browser;

    @BeforeEach
    void open(@TempDir Path profile) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update", "--hide-scrollbars")
                .addArguments("--window-size=1200,1200", "--user-data-dir=" + profile);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        // With the driver named, Selenium downloads nothing.
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    @AfterEach
    void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void anOperatorReadsWhyAJobFailedRestartsItAndSeesTheRightTotals(@TempDir Path folder) {
        Table calls = Table.of(Site.read(CASE.resolve("expected/calls.csv")));
        Site site = new Site(folder).withTablesOf("hardy").configure("tollbook.yml", "nightly: {inboxes: [inbox]}\n");
        site.tollbook("rate", site.inbox).expect(0);
        Path obstacle = Site.write(site.data.resolve("drafts"), "A file where a folder belongs.");
        site.tollbook("run", CASE.resolve("cdrs"), "--period", "2026-11").expect(1);

        int farHour = DisplayText.now().getHour() < 4 ? 23 : 2;
        try (TestConsole console = new TestConsole(site, "nightly: 30 " + farHour + " * * *\n")) {
            browser.get(console.server.url());
            shoot("login");
            browser.findElement(By.name("username")).sendKeys("olive");
            browser.findElement(By.name("password")).sendKeys(TestConsole.PASSWORD);
            click("Sign in");
            assertThat(await("Job 1 failed")).contains("Cannot write", obstacle.toString(), "Mend the cause");
            shoot("failed");
            click("Steps and files");
            assertThat(await("Commits")).contains("bill failed");
            shoot("job");

            DurableFiles.delete(obstacle);
            click("Restart");
            // Nothing reloads this page but htmx.
            assertThat(await("Done\n")).contains("Draft for 2026-11");
            shoot("action");

            click("Home");
            browser.get(console.server.url() + "/?period=2026-11");
            assertThat(await("Revenue by day"))
                    .contains(
                            "The last run worked",
                            "read " + Labels.withCommas(calls.rows().size()) + " records")
                    .contains("rated\n"
                            + Labels.withCommas(
                                    calls.where("status", "rated").rows().size()));
            shoot("home");
            readTheBill();
            click("Suspense");
            assertThat(await("What to do"))
                    .contains(calls.where("status", "suspended").rows().size() + " records could not be rated");
            shoot("suspense");

            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                    .as("violations of the content security policy, and other errors")
                    .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
        }
    }

    private void readTheBill() {
        Table lines = Table.of(Site.read(CASE.resolve("expected/lines.csv")));
        browser.findElement(By.partialLinkText("Draft bill")).click();
        assertThat(await("HARD-102"))
                .contains(
                        "local local " + dollars(lines.where("code", "local.*").sum("amount")))
                .contains("directory "
                        + dollars(lines.where("code", "directory.*").sum("amount")));
        shoot("period");
        click("HARD-102");
        // The case leaves out each of its two lines' fee of $5.00 and relay surcharge of $0.05.
        assertThat(await("All its calls"))
                .contains("Total\n"
                        + dollars(
                                lines.where("account", "HARD-102").sum("amount").add(new BigDecimal("10.10"))));
        shoot("invoice");
        click("All its calls");
        await("Call id");
        shoot("calls");
    }

    private void click(String words) {
        browser.findElement(By.xpath("(//a|//button)[normalize-space() = '" + words + "']"))
                .click();
    }

    /** The page's text, once it has these words. */
    private String await(String words) {
        return new WebDriverWait(browser, Duration.ofSeconds(90), Duration.ofMillis(200))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> words + " in: " + browser.getPageSource())
                .until(page -> {
                    String text = page.findElement(By.tagName("main")).getText();
                    return text.contains(words) ? text : null;
                });
    }

    private void shoot(String name) {
        Site.write(SCREENSHOTS.resolve("console-" + name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private static String dollars(BigDecimal amount) {
        return String.format(Locale.US, "$%,.2f", amount);
    }

    private static File onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> CommandProcesses.findOnPath(name).stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError("-Dbrowser=true needs " + names[0] + " on PATH"))
                .toFile();
    }
}
