package tollbook.job;

import java.util.List;
import tollbook.operations.intake.InputFile;
import tollbook.store.JobRequest;

/** What a command asks for. */
public record Request(JobRequest order, List<InputFile> inputs) {
    public static Request of(JobRequest request) {
        return new Request(request, List.of());
    }

    JobRequest.Kind kind() {
        return order.kind();
    }
}
