package tollbook.operations.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tollbook.operations.document.DocumentFormat;
import tollbook.store.JobRequest;

/** A run stores its request as named arguments, which a restart must read as they were meant. */
class InvoiceRequestTest {
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);

    @Test
    void isStoredUnderTheNamesOfItsOptions() {
        InvoiceRequest request =
                new InvoiceRequest(NOVEMBER, "H-1001", true, Set.of(DocumentFormat.values()), Path.of("/srv/out"));
        assertThat(request.toJobRequest().arguments())
                .isEqualTo(Map.of("account", "H-1001", "calls", "yes", "format", "html,pdf", "out", "/srv/out"));
        assertThat(InvoiceRequest.of(request.toJobRequest())).isEqualTo(request);
    }

    @Test
    void missingArgumentsMeanAllAccountsAndNoCallDetail() {
        JobRequest stored =
                JobRequest.of(JobRequest.Kind.INVOICE, NOVEMBER, Map.of("format", "pdf", "out", "/srv/out"));
        assertThat(InvoiceRequest.of(stored))
                .isEqualTo(new InvoiceRequest(NOVEMBER, "", false, Set.of(DocumentFormat.PDF), Path.of("/srv/out")));
    }
}
