package tollbook.operations.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.DurableFiles;
import tollbook.testing.Site;

class BoundedMemoryIT {
    @Test
    void aMillionLinesAndAHugeAccountFitIn48Megabytes(@TempDir Path folder) throws IOException, InterruptedException {
        Site site = new Site(folder);
        Path log = folder.resolve("log.txt");
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx48m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeRun.class.getName(),
                        site.config.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Site.read(log)).isZero();
        } finally {
            process.destroyForcibly();
        }

        assertThat(DurableFiles.list(folder.resolve("scratch"))).isEmpty();
        assertThat(Site.read(folder.resolve("out/2026-11_A199999.html")).contains("100,000 calls"))
                .isTrue();
        try (PDDocument pdf =
                Loader.loadPDF(folder.resolve("out/2026-11_A199999.pdf").toFile())) {
            int pages = pdf.getNumberOfPages();
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setStartPage(pages);
            assertThat(stripper.getText(pdf))
                    .contains("100,000 calls", "Invoice 207000", "Page " + pages + " of " + pages);
        }
    }
}
