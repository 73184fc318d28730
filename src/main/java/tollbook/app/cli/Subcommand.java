package tollbook.app.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * The base of every command. {@link #call} returns an {@link ExitCode}, and {@link #root} gives the shared options and
 * the store.
 */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    final TollbookCommand root() {
        return (TollbookCommand) Objects.requireNonNull(spec).root().userObject();
    }

    final String name() {
        return Objects.requireNonNull(spec).name();
    }

    final Terminal terminal() {
        return root().terminal;
    }
}
