package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.testing.Site;

/** DOCTYPEs, and BroadWorks XML, which has one. */
class XmlDoctypeTest {
    private static final String BODY = """
            <broadWorksCDR version="19.0"><cdrData>
              <headerModule>
                <recordId><eventCounter>07</eventCounter> <systemId>AS</systemId></recordId><type>Normal</type>
              </headerModule>
              <basicModule>
                <userNumber>+13045300101</userNumber><direction>Originating</direction>
                <calledNumber>2125550100</calledNumber><startTime>20261117150000.000</startTime>
                <answerIndicator>Yes</answerIndicator><answerTime>20261117150005.000</answerTime>
                <releaseTime>20261117150105.500</releaseTime>
              </basicModule>
            </cdrData></broadWorksCDR>
            """;
    private static final String READ = "07AS 2026-11-17T15:00:05Z 60500 3045300101 2125550100";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE broadWorksCDR>",
                "<?xml version='1.0'?>\n<!-- it's > -->\n<!DOCTYPE broadWorksCDR SYSTEM 'missing>.dtd'>",
                "<!DOCTYPE broadWorksCDR [<!ELEMENT type ANY><!-- <!ENTITY ]> --><!ATTLIST type a CDATA ']>'>]>"
            })
    void aDoctypeIsPassedOver(String prolog) throws IOException {
        assertThat(new TestReader(folder).read(prolog + BODY).records()).containsExactly(READ);
    }

    @Test
    void anEntityOfAnotherFileIsNotExpanded() throws IOException {
        Path dtd = Site.write(folder.resolve("cdr.dtd"), "<!ENTITY e '19'>");
        String doctype = "<!DOCTYPE broadWorksCDR SYSTEM '" + dtd.toUri() + "'>";
        TestReader reader = new TestReader(folder);

        assertThat(reader.read(doctype + BODY.replace("19.0", "&e;")).format()).startsWith("refused: its XML is");
        assertThat(reader.read(doctype + BODY.replace(">07<", ">&e;<")).format())
                .startsWith("refused: its XML is");
    }

    @Test
    void aCallHasTheSameFingerprintInXmlAndInCsv() throws IOException {
        TestReader reader = new TestReader(folder);
        TestReader.Result csv =
                reader.read("07AS,,Normal,+13045300101,,Originating,,,2125550100,20261117150000.000,,Yes,"
                        + "20261117150005.000,20261117150105.500\n");

        assertThat(csv.records()).containsExactly(READ);
        assertThat(reader.read(BODY).fingerprints()).isEqualTo(csv.fingerprints());
    }

    @Test
    void aDamagedDoctypeIsPassedOverOrRefused() throws IOException {
        TestReader reader = new TestReader(folder);
        String doctype = "<!-- c --><!DOCTYPE broadWorksCDR SYSTEM 'a.dtd' [<!ELEMENT type ANY><?p i?>]>";
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            StringBuilder text = new StringBuilder(doctype + BODY);
            text.setCharAt(2 + random.nextInt(doctype.length() - 2), "<>[]'\"-? ".charAt(random.nextInt(9)));

            TestReader.Result result = reader.read(text.toString());

            assertThat(result.format().startsWith("refused") || result.records().equals(List.of(READ)))
                    .as(text.toString())
                    .isTrue();
        }
    }
}
