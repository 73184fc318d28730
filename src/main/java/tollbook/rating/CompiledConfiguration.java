package tollbook.rating;

import java.nio.file.Path;
import tollbook.config.Configuration;
import tollbook.rating.result.RatingDictionaryFile;

/** A configuration with all that is compiled from it. */
public record CompiledConfiguration(
        Configuration configuration, RatingCatalog catalog, RatingDictionaryFile dictionaryFile) {
    public static CompiledConfiguration load(Path folder) {
        Configuration configuration = Configuration.load(folder);
        RatingCatalog catalog = RatingCatalog.compile(configuration);
        return new CompiledConfiguration(configuration, catalog, RatingDictionaryFile.of(catalog.dictionary()));
    }
}
