package tollbook.billing.invoice;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tollbook.config.tariff.CodeClass;

/**
 * The count and sum of a period's invoice lines that have one code class and jurisdiction, for summaries.
 *
 * @param codeClass the label of a {@link CodeClass}, as it is stored
 * @param jurisdiction the label of a jurisdiction, or "" for none
 */
public record ClassTotal(String codeClass, String jurisdiction, long lineCount, long cents) {

    /** The order of a summary: by {@link CodeClass}, then by jurisdiction. */
    public static final Comparator<ClassTotal> ORDER = Comparator.<ClassTotal, CodeClass>comparing(
                    total -> CodeClass.fromLabel(total.codeClass))
            .thenComparing(ClassTotal::codeClass)
            .thenComparing(ClassTotal::jurisdiction);

    /** Adds up totals that have the same class and jurisdiction. */
    public static List<ClassTotal> merge(List<ClassTotal> totals) {
        Map<ClassTotal, ClassTotal> merged = new TreeMap<>(ORDER);
        totals.forEach(total -> merged.merge(
                total,
                total,
                (a, b) -> new ClassTotal(
                        a.codeClass, a.jurisdiction, a.lineCount + b.lineCount, Math.addExact(a.cents, b.cents))));
        return List.copyOf(merged.values());
    }
}
