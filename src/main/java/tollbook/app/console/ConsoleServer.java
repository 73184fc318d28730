package tollbook.app.console;

import java.net.BindException;
import java.time.InstantSource;
import java.time.YearMonth;
import java.util.Objects;
import org.springframework.boot.web.server.servlet.context.AnnotationConfigServletWebServerApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import tollbook.common.TempFolder;
import tollbook.common.UsageException;
import tollbook.operations.report.StoreSnapshot;

/**
 * A running console. Every bean is registered here by hand, so no auto-configuration, property file or environment
 * variable can change the server.
 */
public final class ConsoleServer implements AutoCloseable {
    private final AnnotationConfigServletWebServerApplicationContext context =
            new AnnotationConfigServletWebServerApplicationContext();
    private final ConsoleSettings settings;

    /** Starts listening, or throws a usage error if the address or port is not available. */
    public ConsoleServer(Installation installation, ConsoleSettings settings) {
        this.settings = settings;
        context.registerBean(Installation.class, () -> installation);
        context.registerBean(ConsoleSettings.class, () -> settings);
        context.registerBean(InstantSource.class, InstantSource::system);
        context.registerBean(TempFolder.class, TempFolder::create);
        context.register(WebConfiguration.class, SecurityConfiguration.class, SignInGuard.class, ErrorPages.class);
        context.register(StoreReader.class, CurrentConfiguration.class, CallSummaries.class, CallListing.class);
        context.register(CommandProcesses.class, NightlySchedule.class);
        context.register(HomePage.class, JobPages.class, ActionPages.class, FilePages.class, SuspensePages.class);
        context.register(InvoicePages.class, CallPages.class, AccessPage.class, QuotePage.class, TariffPages.class);
        context.register(ClosePages.class, AuditPage.class, SpendingPage.class, OpenEndpoints.class);
        try {
            context.refresh();
        } catch (RuntimeException e) {
            if (NestedExceptionUtils.getMostSpecificCause(e) instanceof BindException cause) {
                throw new UsageException("Cannot listen on " + settings.host() + ":" + settings.port() + ": "
                        + cause.getMessage() + ". Choose another port with --port, or mend console.yml.");
            }
            throw e;
        }
        context.getBean(NightlySchedule.class).start();
    }

    /** Returns the console's address, such as {@code http://127.0.0.1:8080}. */
    public String url() {
        return "http://" + settings.host() + ":"
                + Objects.requireNonNull(context.getWebServer()).getPort();
    }

    /** Begins the slow reading that the first pages need, so that the first visitor need not wait for it. */
    public void warmCaches() {
        try {
            context.getBean(CurrentConfiguration.class).faultsIfReady();
            StoreSnapshot snapshot = context.getBean(StoreReader.class).snapshot();
            YearMonth period = snapshot.periods().latestWithUsage();
            context.getBean(CallSummaries.class).statisticsIfReady(snapshot.calls(), period);
            context.getBean(InvoicePages.class).indexOf(snapshot.periods().requireBill(period));
        } catch (RuntimeException e) {
            // The work is still running, or there is no data yet, or a page will report the fault when it is opened.
            return;
        }
    }

    ApplicationContext beans() {
        return context;
    }

    /** Stops the server. Jobs that the console started keep running. */
    @Override
    public void close() {
        context.close();
    }
}
