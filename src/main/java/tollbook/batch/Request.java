package tollbook.batch;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.intake.Input;
import tollbook.store.Run;

/**
 * What a command asks for.
 *
 * @param period the period to bill, or null for each that has usage
 */
public record Request(Run.Kind kind, @Nullable YearMonth period, List<Input> inputs) {
    boolean isSameCommandAs(Run run) {
        return run.kind() == kind && Objects.equals(run.period(), period);
    }
}
