package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.DurableFiles;

/** The archive that the build has made, installed as awkwardly as may be. */
class PackageIT {
    private static final String NAME = "tollbook-" + System.getProperty("tollbook.version");

    /** Root can write anywhere, so under root the commands run as nobody. */
    private static final String AS_USER =
            System.getProperty("user.name").equals("root") ? "setpriv --reuid=65534 --regid=65534 --clear-groups " : "";

    @TempDir
    private Path folder;

    @Test
    void worksReadOnlyThroughASymlinkInAPathWithSpacesAndNotAsRoot() throws Exception {
        shell("", """
                mkdir -p "my programs" "my home/bin" && tar -xzf "$ARCHIVE" -C "my programs"
                ln -s "../../my programs/$NAME/bin/tollbook" "my home/bin/tollbook"
                chmod a+rx . && chmod -R a+rwX "my home" && chmod -R a+rX,a-w "my programs"
                """);

        String out = shell(AS_USER, """
                export HOME="$PWD/my home" PATH="$PWD/my home/bin:$PATH"
                cd "$HOME" && tollbook init site && cd site && tollbook run sample-cdrs
                tollbook invoice --period 2026-11 --account H-1001 --format pdf
                HOME=/nonexistent tollbook reconcile
                if tollbook init . 2>&1; then exit 1; fi
                source "../../my programs/$NAME/share/bash-completion/completions/tollbook"
                set +e; COMP_WORDS=(tollbook recon); COMP_CWORD=1; COMP_LINE="tollbook recon"
                _complete_tollbook; echo "completed: ${COMPREPLY[*]}"
                """);

        assertThat(out)
                .contains(
                        "Draft for 2026-11",
                        "Wrote 1 invoice",
                        "Everything balances",
                        "exists already",
                        "completed: reconcile");
        assertThat(DurableFiles.list(folder.resolve("my home/.cache/tollbook")))
                .anyMatch(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
    }

    private String shell(String prefix, String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", prefix + "bash -ec \"$SCRIPT\"")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("TOLLBOOK_") || name.startsWith("XDG_"));
        builder.environment()
                .putAll(Map.of(
                        "SCRIPT",
                        script,
                        "NAME",
                        NAME,
                        "ARCHIVE",
                        Path.of("target", NAME + ".tar.gz").toAbsolutePath().toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
        return out;
    }
}
