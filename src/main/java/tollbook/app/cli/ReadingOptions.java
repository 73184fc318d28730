package tollbook.app.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.cdr.format.FormatRegistry;
import tollbook.common.UsageException;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.SpellingHints;
import tollbook.config.ReadOptions;
import tollbook.operations.intake.InputFinder;

/** The arguments that name files of call records and say how to read them. */
final class ReadingOptions {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A file of call records, an archive or a folder.")
    private List<Path> paths = List.of();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "native, asterisk, freepbx, freeswitch, freeswitch-json, kamailio, kamailio-flatstore, freeradius, cucm, broadworks,"
                            + " broadworks-xml, ribbon, metaswitch, baf, emi, or one of your own. Default: the source's, else detected.")
    private @Nullable String format;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times with no offset. Default: the source's, or time_zone in tollbook.yml.")
    private @Nullable ZoneId zone;

    InputFinder.FoundFiles findInputs(TollbookCommand root) {
        if (format != null) {
            List<String> formats = FormatRegistry.namesIn(new ConfigFolder(root.configFolder(), new ConfigFaults()));
            if (!formats.contains(format)) {
                throw new UsageException("--format: " + SpellingHints.unknownName("format", format, formats));
            }
        }
        return InputFinder.find(paths, new ReadOptions(format, zone), root.foldersToSkip());
    }
}
