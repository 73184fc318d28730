package tollbook.operations.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.common.DurableFiles;
import tollbook.config.Configuration;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;
import tollbook.testing.BilledLines;
import tollbook.testing.Site;

/** What the documents say, in both formats, with amounts worked by hand from the tariffs. */
class InvoiceContentIT {
    private static final String TOLL_CALL = "a,2026-11-17T10:00:00-05:00,600,3045380100,2125550100,,,,,,\n";
    private static final String ACCESS_CALL =
            "t,2026-11-10T06:00:00Z,600000,3042120150,3046430150,,,,terminating,0288,2001\n";

    private Site site;
    private InvoiceSite office;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder)
                .withTablesOf("worked")
                .configure("invoice.yml", Site.read(Path.of("config/invoice.yml")));
        office = new InvoiceSite(site.config);
        customer("Ann Smith", 1, "1 Elm St | Baker, WV 26801");
    }

    /** The plan is 22.00, toll 10 × 0.14, the fees 5.00 and 0.05, and the tax 6% of 28.45. */
    @Test
    void anInvoiceAddsUpToItsLines() {
        site.configure("taxes.csv", "tax,name,percent\nstate,State tax,6\n").rate(TOLL_CALL);
        InvoiceLinesFile lines = BilledLines.at(site);

        assertThat(office.write(lines, "BUS-1").texts())
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "Sample Telephone Company 100 Sample Street",
                                "Invoice number 7001 Account BUS-1 Bill date Dec 1, 2026",
                                "Service dates Nov 1, 2026 – Nov 30, 2026 Due date Dec 1, 2026",
                                "Amount due $30.16 Due on receipt",
                                "Monthly service 22.00 Calls and usage 1.40 Fees 5.05 Taxes 1.71 Total $30.16",
                                "304-538-0100 Business Basic (in advance) §6 Call Plans 1 month 22.00 22.00",
                                "10.00 minute 0.14 1.40 Total charges by line 23.40",
                                "Total fees 5.05",
                                "State tax 28.45 dollar 6% 1.71 Total taxes 1.71",
                                "Remit to Sample Telephone Company PO Box 100",
                                "Amount enclosed")
                        .doesNotContainIgnoringCase("draft")
                        .doesNotContain("Call detail"));
        assertThat(office.warnings).isEmpty();
        assertThat(office.write(lines, "BUS-2").pdfText()).contains("Invoice number 7002", "Page 1 of ");
        assertThat(office.warnings).singleElement().asString().contains("no address");
    }

    @Test
    void aDraftSaysSoAndHasNoNumber() {
        office.firstNumber = null;
        assertThat(office.write(BilledLines.at(site), "BUS-1").texts())
                .allSatisfy(text -> assertThat(text)
                        .contains("DRAFT", "Invoice number none (draft)", "Draft total $27.05", "do not pay")
                        .doesNotContain("Amount due", "Amount enclosed"));
    }

    @Test
    void datesFollowTheBillDayAndTheTariffWithTheLongestTerms() {
        customer("Ann Smith", 15, "")
                .append("lines.csv", "3046080117,BUS-1,citynet,bus-message,switched,,,2022-01-10,\n")
                .configure("invoice.yml", "due_days: 45\ntariffs: {hardy: {due_days: 0}, citynet: {due_days: 20}}\n");
        assertThat(office.write(BilledLines.at(site), "BUS-1").texts())
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "Bill date Dec 15, 2026 Service dates Nov 15, 2026 – Dec 14, 2026 Due date Jan 4, 2027",
                                "in advance, for Dec 15, 2026 – Jan 14, 2027"));
    }

    @Test
    void withoutSettingsTheTariffIssuesItAndGivesThirtyDays() {
        String digest = Configuration.load(site.config).digest();
        DurableFiles.delete(site.config.resolve("invoice.yml"));

        assertThat(Configuration.load(site.config).digest()).isEqualTo(digest);
        assertThat(InvoiceSettings.load(site.config, Set.of()).warnings())
                .singleElement()
                .asString()
                .contains("where to pay");
        assertThat(office.write(BilledLines.at(site), "BUS-1").pdfText())
                .startsWith("Hardy")
                .contains("Please pay by Dec 31, 2026");
    }

    @Test
    void everyFaultInTheSettingsIsListedWithItsLine() {
        site.configure(
                "invoice.yml",
                "isuer: x\ndue_days: soon\ntariffs:\n  hardi: {due_days: 5}\nremit_to: {address: a|b|c|d|e}\n");
        assertThatThrownBy(() -> InvoiceSettings.load(site.config, Set.of("hardy")))
                .hasMessageContainingAll(
                        "4 faults",
                        "invoice.yml:1: unknown key 'isuer'",
                        "invoice.yml:2: due_days is 'soon'",
                        "invoice.yml:4: unknown tariff 'hardi'; did you mean 'hardy'?",
                        "invoice.yml:5: address has 5 lines");
    }

    @Test
    void adjustmentsStandApartAndMayLeaveACredit() {
        InvoiceLineKind plan =
                new InvoiceLineKind(InvoiceCode.parse("monthly.plan"), Jurisdiction.NONE, "Plan", "month", "");
        InvoiceLineKind toll = new InvoiceLineKind(
                InvoiceCode.parse("adjustment.toll"), Jurisdiction.INTERSTATE, "Toll in 2026-10", "total", "");
        InvoiceLinesFile lines = BilledLines.as(
                site.root.resolve("lines.csv"),
                Map.of(
                        "BUS-1",
                        List.of(
                                InvoiceLine.lumpSum("3045380100", plan, 2200),
                                InvoiceLine.lumpSum("3045380100", toll, -123_456))));

        assertThat(office.write(lines, "BUS-1").texts())
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "Credit -$1,212.56 Credit: do not pay",
                                "Total charges by line 22.00",
                                "304-538-0100 · Toll in 2026-10, interstate -1,234.56 Total adjustments -1,234.56")
                        .doesNotContain("Amount enclosed"));
    }

    @Test
    void namesComeOutAsWrittenAndNothingIsFetched() {
        String name = "José Łukasz <b>& [[${1+1}]]";
        customer(name, 1, "<img src=logo.png>\nЖук 山田 😀 Zoe\u0308");
        InvoiceSite.Written written = office.write(BilledLines.at(site), "BUS-1");

        assertThat(written.pdfText()).contains(name + " <img src=logo.png> Жук [U+5C71][U+7530] [U+1F600] Zoë");
        // Tables are read in composed form, in which the two ways to write ë are one.
        assertThat(written.htmlText()).contains(name + " <img src=logo.png> Жук 山田 😀 Zoë");
        assertThat(Site.read(written.html()))
                .contains("&lt;b&gt;&amp;", "default-src 'none'")
                .doesNotContain("<img", "<script", "<link", "href=", "url(", "@import", "://");
        assertThat(office.warnings).singleElement().asString().contains("cannot be set in a PDF");
    }

    /** The areas are what a No. 10 window can ever show, and what it always does, as the sheet slides. */
    @Test
    void theWindowShowsTheWholeAddressAndNothingElse() throws IOException {
        String name = "The Greater Lost River Valley Poultry Growers and Feed Suppliers Cooperative Association";
        customer(name, 1, "Accounts Payable | Building 4 | 1 Elm St | Baker, WV 26801");
        try (PDDocument pdf =
                Loader.loadPDF(office.write(BilledLines.at(site), "BUS-1").pdf().toFile())) {
            for (Rectangle region : List.of(new Rectangle(0, 147, 387, 114), new Rectangle(63, 178, 252, 50))) {
                PDFTextStripperByArea stripper = new PDFTextStripperByArea();
                stripper.addRegion("window", region);
                stripper.extractRegions(pdf.getPage(0));
                assertThat(stripper.getTextForRegion("window"))
                        .isEqualToNormalizingWhitespace(name + " Accounts Payable Building 4 1 Elm St Baker, WV 26801");
            }
        }
    }

    @Test
    void everyEmbeddedSubsetDrawsItsLetters() throws IOException {
        for (String name : List.of("Ann", "Łukasz José", "Жук Łukasz")) {
            customer(name, 1, "x");
            InvoiceSite.Written written = office.write(BilledLines.at(site), "BUS-1");
            assertThat(written.pdfText()).contains(name);
            try (PDDocument pdf = Loader.loadPDF(written.pdf().toFile())) {
                PDType0Font font = (PDType0Font) pdf.getPage(0).getResources().getFont(COSName.getPDFName("R"));
                assertThat(font.isEmbedded()).isTrue();
                assertThat(font.getPath(Typeface.regular().glyph(name.charAt(0)))
                                .getBounds()
                                .isEmpty())
                        .isFalse();
            }
        }
    }

    @Test
    void whatCannotFitIsCutVisibly() {
        customer("Long ".repeat(400), 1, "x");
        assertThat(office.write(BilledLines.at(site), "BUS-1").pdfText()).contains("…");
        assertThat(office.warnings).singleElement().asString().contains("too long");
    }

    /** 10,000 minutes at PIU 60 and PVU 25; 3,000 × 0.0007, and 6,000 and 1,000 × 23 miles × 0.000002. */
    @Test
    void aStatementShowsTheFactorsThatWereApplied() {
        site.rate(ACCESS_CALL);
        InvoiceLinesFile lines = BilledLines.at(site);
        site.edit("factors.csv", ",60,", ",10,").edit("factors.csv", ",25,", ",5,");

        assertThat(office.write(lines, "IXC-0288").texts())
                .allSatisfy(text -> assertThat(text)
                        .containsSubsequence(
                                "Access statement",
                                "Amount due $2.43 Please pay by Dec 31, 2026",
                                "Trunk 2001 · CIC 0288 Terminating minutes 10,000.00 60% reported 25% 6,000.00 1,000.00 3,000.00",
                                "Trunk 2001 · CIC 0288 · terminating",
                                "Tandem switching, intrastate §12.1.1 (I) 3,000.00 minute 0.0007 2.10",
                                "138,000.00 minute-mile 0.000002 0.28",
                                "23,000.00 minute-mile 0.000002 0.05",
                                "Total switched access 2.43")
                        .doesNotContain("factors.csv"));
    }

    /** 4,000 intrastate minutes × 0.030; the other 6,000 have no rate in the tariff. */
    @Test
    void usageWithNoFiledRateIsShownAsSuch() {
        site.edit("carriers.csv", "armstrong", "fibernet").rate(ACCESS_CALL);
        assertThat(office.write(BilledLines.at(site), "IXC-0288").texts())
                .allSatisfy(text -> assertThat(text)
                        .contains("6,000.00 minute no filed rate", "4,000.00 minute 0.03 120.00", "Total $120.00"));
    }

    @Test
    void damagedFactorsAreRefusedAndMissingOnesAreNotMadeUp() {
        site.rate(ACCESS_CALL);
        InvoiceLinesFile lines = BilledLines.at(site);
        Path splits = SplitsFile.pathFor(lines.file());
        byte[] bytes = Site.readBytes(splits);
        bytes[20] ^= 1;
        for (byte[] damaged : List.of(bytes, new byte[0])) {
            Site.write(splits, damaged);
            assertThatThrownBy(() -> office.writer(lines)).hasMessageContaining(".splits is damaged");
        }

        DurableFiles.delete(splits);
        assertThat(office.write(lines, "IXC-0288").pdfText()).contains("$2.43").doesNotContain("PIU");
        assertThat(office.warnings).anyMatch(warning -> warning.contains("were not kept"));
    }

    @Test
    void anIdThatTheLinesCouldNotTellFromAnotherIsAFault() {
        site.append("accounts.csv", "\"=\"\"'=1\"\"\",x,,\n")
                .append("lines.csv", "3045380109,\"=\"\"'=1\"\"\",hardy,bus-basic,,,,,\n");
        assertThat(site.tollbook("check").expect(2).err()).contains("starts with a spreadsheet's apostrophe");
    }

    private Site customer(String name, int billDay, String address) {
        return site.configure(
                "accounts.csv",
                "account,name,bill_day,address\nBUS-1,\"%s\",%d,\"%s\"\nBUS-2,B,,\nRES-1,R,,\nIXC-0288,C,,\n"
                        .formatted(name, billDay, address));
    }
}
