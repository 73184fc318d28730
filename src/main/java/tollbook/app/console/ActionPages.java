package tollbook.app.console;

import java.security.Principal;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;
import tollbook.common.UsageException;
import tollbook.operations.report.JobStatus;

/**
 * The buttons that change something. Each starts a command, and redirects to a page that shows the command's progress
 * and result.
 */
@Controller
final class ActionPages {
    private final CommandProcesses commands;
    private final StoreReader store;

    ActionPages(CommandProcesses commands, StoreReader store) {
        this.commands = commands;
        this.store = store;
    }

    @PostMapping("/jobs/{id}/restart")
    RedirectView restart(@PathVariable long id, Principal user) {
        return start("Restart job " + id, user, List.of("jobs", "restart", Long.toString(id)));
    }

    @PostMapping("/jobs/{id}/stop")
    RedirectView stop(@PathVariable long id, Principal user) {
        return start("Stop job " + id, user, List.of("jobs", "stop", Long.toString(id)));
    }

    @PostMapping("/jobs/{id}/abandon")
    RedirectView abandon(@PathVariable long id, Principal user) {
        return start("Abandon job " + id, user, List.of("jobs", "abandon", Long.toString(id)));
    }

    @PostMapping("/nightly")
    RedirectView nightly(Principal user) {
        return start(NightlySchedule.TITLE, user, NightlySchedule.COMMAND);
    }

    @PostMapping("/suspense/recycle")
    RedirectView recycle(@RequestParam(defaultValue = "") String cause, Principal user) {
        return cause.isEmpty()
                ? start("Recycle all suspense", user, List.of("suspense", "recycle"))
                : start("Recycle " + cause, user, List.of("suspense", "recycle", "--cause=" + cause));
    }

    /** Unlike the command, this needs a cause, so that one click cannot write off all of suspense. */
    @PostMapping("/suspense/write-off")
    RedirectView writeOff(@RequestParam String cause, @RequestParam String reason, Principal user) {
        if (cause.isBlank()) {
            throw new UsageException("Choose the cause whose records are to be written off. Nothing was changed.");
        }
        return start(
                "Write off " + cause, user, List.of("suspense", "write-off", "--cause=" + cause, "--reason=" + reason));
    }

    @GetMapping("/actions/{id}")
    ModelAndView show(@PathVariable long id) {
        CommandProcess command = commands.latest().stream()
                .filter(candidate -> candidate.id() == id)
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "The console no longer remembers that action. The jobs and the audit log show what was done."));
        CommandProcess.CommandResult result = command.result();
        List<JobCard> running = result != null
                ? List.of()
                : store.read(open -> JobStatus.latest(open, 1), List.<JobStatus>of()).stream()
                        .filter(JobStatus::isRunning)
                        .map(JobCard::new)
                        .toList();
        return new PageBuilder("Jobs", command.title(), "action")
                .intro(command.startedByText())
                .with("result", result)
                .with("running", running)
                .refreshEvery(result == null ? 1 : 0)
                .build();
    }

    RedirectView start(String title, Principal user, List<String> arguments) {
        RedirectView view = new RedirectView(
                "/actions/" + commands.start(title, user.getName(), arguments).id());
        view.setStatusCode(HttpStatus.SEE_OTHER);
        return view;
    }
}
