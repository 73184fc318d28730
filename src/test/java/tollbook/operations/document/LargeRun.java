package tollbook.operations.document;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.InvoiceLinesCsv;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.common.ByteOutput;
import tollbook.common.Bytes;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;
import tollbook.testing.BilledLines;

/** A million lines and half a million calls, for a process with a small heap. The last account has 100,000 calls. */
final class LargeRun {
    static final String CALLS_HEADER =
            "answer_time,duration,calling,called,status,account,item,class,jurisdiction,billed_seconds,charge\n";

    private static final int ACCOUNTS = 200_000;

    private LargeRun() {}

    public static void main(String[] arguments) {
        Path config = Path.of(arguments[0]);
        InvoiceLineKind kind =
                new InvoiceLineKind(InvoiceCode.parse("toll"), Jurisdiction.INTERSTATE, "Toll calls", "total", "");
        List<InvoiceLine> each = Collections.nCopies(5, InvoiceLine.lumpSum("3045380100", kind, 100));
        InvoiceLinesFile lines = InvoiceLinesFile.write(config.resolveSibling("lines.csv"), out -> {
            InvoiceLinesCsv csv = new InvoiceLinesCsv(BilledLines.NOVEMBER);
            for (int i = 0; i < ACCOUNTS; i += 1000) {
                for (int account = i; account < i + 1000; account++) {
                    csv.add("A" + account, each);
                }
                out.accept(csv);
                csv.clear();
            }
        });
        InvoiceSite office = new InvoiceSite(config);
        try (CallDetail calls = CallDetail.sort(LargeRun::export, config.resolveSibling("scratch"), null);
                InvoiceReader reader = InvoiceReader.open(lines, 0)) {
            office.calls = calls;
            InvoiceWriter writer = office.writer(lines);
            for (int i = 1; i <= ACCOUNTS; i++) {
                var invoice = reader.read();
                if (i % 20_000 == 0) {
                    writer.write(invoice);
                }
            }
        }
    }

    static String call(String accountCell, int number) {
        return "2026-11-17T10:00:00-05:00,61,3045380100," + (2125000000L + number) + ",rated," + accountCell
                + ",3045380100,toll,interstate,120,0.280000\n";
    }

    private static void export(ByteOutput out) {
        out.write(Bytes.utf8(CALLS_HEADER), CALLS_HEADER.length());
        for (int i = 0; i < 500_000; i++) {
            byte[] row = Bytes.utf8(call("A" + (i % 5 == 0 ? ACCOUNTS - 1 : i % (ACCOUNTS - 1)), i));
            out.write(row, row.length);
        }
    }
}
