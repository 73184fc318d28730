package tollbook.rating;

import java.nio.file.Path;
import tollbook.config.Configuration;
import tollbook.rating.result.RatingDictionaryFile;

/** A configuration, the catalog compiled from it, and the catalog's dictionary in the form in which it is stored. */
public record CompiledConfiguration(
        Configuration configuration, RatingCatalog catalog, RatingDictionaryFile dictionaryFile) {
    /** Reads, checks and compiles a configuration folder. */
    public static CompiledConfiguration load(Path folder) {
        Configuration configuration = Configuration.load(folder);
        RatingCatalog catalog = RatingCatalog.compile(configuration);
        return new CompiledConfiguration(configuration, catalog, RatingDictionaryFile.of(catalog.dictionary()));
    }
}
