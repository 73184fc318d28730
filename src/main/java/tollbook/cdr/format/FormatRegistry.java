package tollbook.cdr.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.SpellingHints;
import tollbook.common.input.YamlFile;
import tollbook.common.input.YamlNode;

/** The formats that a site can read: its own, in the folder {@code formats}, and the built-in ones. Thread-safe. */
public final class FormatRegistry {
    public static final String NATIVE = "native";

    private static final List<String> BUILT_IN =
            List.of(NATIVE, "asterisk", "freeswitch", "cucm", "broadworks", "ribbon", "metaswitch", "baf", "emi");

    /** Each is read only when it is first needed, as start-up is a large part of a run. */
    private static final Map<String, SwitchFormat> BUILT_IN_CACHE = new ConcurrentHashMap<>();

    private final Map<String, SwitchFormat> siteFormats;

    private FormatRegistry(Map<String, SwitchFormat> own) {
        this.siteFormats = own;
    }

    public static FormatRegistry read(ConfigFolder folder) {
        Map<String, SwitchFormat> own = new LinkedHashMap<>();
        for (String file : folder.yamlFiles("formats")) {
            String name = nameOf(file);
            YamlNode root = YamlFile.read(folder, file);
            if (BUILT_IN.contains(name) || own.containsKey(name)) {
                folder.faults()
                        .add(
                                folder.origin(file, 0),
                                "there is a format named '" + name + "' already; rename this file");
            } else if (root != null) {
                own.put(name, FormatReader.read(name, mergeWithBase(root, folder.faults())));
            }
        }
        return new FormatRegistry(own);
    }

    /** The names that {@link #read} would find, without reading any file. */
    public static List<String> namesIn(ConfigFolder folder) {
        return Stream.concat(folder.yamlFiles("formats").stream().map(FormatRegistry::nameOf), BUILT_IN.stream())
                .toList();
    }

    private static String nameOf(String file) {
        return file.substring(file.indexOf('/') + 1, file.lastIndexOf('.'));
    }

    /** In the order in which they are tried on a file: a site's own come first. */
    public List<String> names() {
        return Stream.concat(siteFormats.keySet().stream(), BUILT_IN.stream()).toList();
    }

    public boolean has(String name) {
        return names().contains(name);
    }

    /** Takes one of the {@link #names}. */
    public SwitchFormat get(String name) {
        SwitchFormat format = siteFormats.get(name);
        return format != null ? format : BUILT_IN_CACHE.computeIfAbsent(name, FormatRegistry::loadBuiltIn);
    }

    /** The named format alone, or all if the name is null. */
    public Stream<SwitchFormat> candidates(@Nullable String name) {
        return (name == null ? names().stream() : Stream.of(name)).map(this::get);
    }

    private static YamlNode mergeWithBase(YamlNode root, ConfigFaults faults) {
        YamlNode base = root.get("extends");
        if (BUILT_IN.contains(base.text())) {
            return root.mergedOver(builtInYaml(base.text(), faults));
        }
        if (!base.isBlank()) {
            base.fault(SpellingHints.unknownName("built-in format", base.text(), BUILT_IN));
        }
        return root;
    }

    private static SwitchFormat loadBuiltIn(String name) {
        ConfigFaults faults = new ConfigFaults();
        SwitchFormat format = FormatReader.read(name, builtInYaml(name, faults));
        faults.throwIfAny();
        return format;
    }

    private static YamlNode builtInYaml(String name, ConfigFaults faults) {
        try (InputStream in =
                Objects.requireNonNull(FormatRegistry.class.getResourceAsStream("/formats/" + name + ".yml"))) {
            return Objects.requireNonNull(YamlFile.parse(
                    new String(in.readAllBytes(), StandardCharsets.UTF_8), "built-in format " + name, faults));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
