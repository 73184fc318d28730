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

/**
 * Finds formats by name: the site's own, in the configuration's {@code formats} folder, and the built-in ones.
 * Thread-safe.
 */
public final class FormatRegistry {
    public static final String NATIVE = "native";

    private static final List<String> RESERVED =
            List.of(NATIVE, "asterisk", "freeswitch", "cucm", "broadworks", "ribbon", "metaswitch", "baf", "emi");

    /** Sites had formats of their own for these switches first. Such a format keeps its name and its files. */
    private static final List<String> YIELDING =
            List.of("freepbx", "kamailio-flatstore", "kamailio", "freeradius", "freeswitch-json", "broadworks-xml");

    private static final List<String> BUILT_IN =
            Stream.concat(RESERVED.stream(), YIELDING.stream()).toList();

    /** A built-in format is read only when it is first needed, because start-up is a large part of a run. */
    private static final Map<String, SwitchFormat> BUILT_IN_CACHE = new ConcurrentHashMap<>();

    private final Map<String, SwitchFormat> siteFormats;

    private FormatRegistry(Map<String, SwitchFormat> siteFormats) {
        this.siteFormats = siteFormats;
    }

    public static FormatRegistry read(ConfigFolder folder) {
        Map<String, SwitchFormat> siteFormats = new LinkedHashMap<>();
        for (String file : folder.yamlFiles("formats")) {
            String name = nameOf(file);
            YamlNode root = YamlFile.read(folder, file);
            if (RESERVED.contains(name) || siteFormats.containsKey(name)) {
                folder.faults()
                        .add(
                                folder.origin(file, 0),
                                "there is a format named '" + name + "' already; rename this file");
            } else if (root != null) {
                siteFormats.put(name, FormatReader.read(name, mergeWithBase(root, folder.faults())));
            }
        }
        return new FormatRegistry(siteFormats);
    }

    /** The names that {@link #read} would find, without reading any file. */
    public static List<String> namesIn(ConfigFolder folder) {
        return Stream.concat(folder.yamlFiles("formats").stream().map(FormatRegistry::nameOf), BUILT_IN.stream())
                .distinct()
                .toList();
    }

    private static String nameOf(String file) {
        return file.substring(file.indexOf('/') + 1, file.lastIndexOf('.'));
    }

    /** All format names, in the order in which they are tried on a file. The site's own come first. */
    public List<String> names() {
        return Stream.concat(siteFormats.keySet().stream(), BUILT_IN.stream())
                .distinct()
                .toList();
    }

    /** Whether this is a built-in format that is not tried on a file in which another format finds calls to bill. */
    public boolean yieldsToOthers(String name) {
        return YIELDING.contains(name) && !siteFormats.containsKey(name);
    }

    public boolean has(String name) {
        return names().contains(name);
    }

    /** The format with this name, which must be one of {@link #names}. */
    public SwitchFormat get(String name) {
        SwitchFormat format = siteFormats.get(name);
        return format != null ? format : BUILT_IN_CACHE.computeIfAbsent(name, FormatRegistry::loadBuiltIn);
    }

    /** The formats to try on a file: only the named one, or all of them if the name is null. */
    public Stream<SwitchFormat> candidates(@Nullable String name) {
        return (name == null ? names().stream() : Stream.of(name)).map(this::get);
    }

    /** Lays a site's format over the built-in format that it {@code extends}, if any. */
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
