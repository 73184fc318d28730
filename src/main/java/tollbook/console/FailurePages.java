package tollbook.console;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import tollbook.support.Failures;
import tollbook.support.UsageException;

/** What is shown in place of a page that cannot be, or cannot yet be. */
@Controller
@ControllerAdvice
final class FailurePages {
    private final Installation installation;

    FailurePages(Installation installation) {
        this.installation = installation;
    }

    @ExceptionHandler
    ModelAndView notYet(Memo.StillWorking unused) {
        return new Screen("", "One moment", "working").refreshEvery(1).status(HttpStatus.ACCEPTED);
    }

    @ExceptionHandler
    ModelAndView refused(UsageException failure) {
        return problem("This cannot be shown", Failures.describe(failure), HttpStatus.BAD_REQUEST);
    }

    @ExceptionHandler
    ModelAndView failed(Exception failure) {
        if (failure instanceof ErrorResponse known) {
            return plain(known.getStatusCode());
        }
        if (failure instanceof TypeMismatchException) {
            return plain(HttpStatus.BAD_REQUEST);
        }
        installation.log().accept("A page failed. " + Failures.describe(failure));
        return problem("Something is wrong", Failures.describe(failure), HttpStatus.INTERNAL_SERVER_ERROR);
    }

    /** A stranger may come here, so it tells nothing but the status. */
    @RequestMapping("/error")
    ModelAndView error(HttpServletRequest request) {
        return plain(
                request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                        ? HttpStatusCode.valueOf(code)
                        : HttpStatus.NOT_FOUND);
    }

    private static ModelAndView plain(HttpStatusCode status) {
        String message = switch (status.value()) {
            case HttpServletResponse.SC_UNAUTHORIZED -> "This needs a name and password.";
            case HttpServletResponse.SC_FORBIDDEN ->
                "Nothing was changed. Only an operator may do that, and only from a page that is still signed in.";
            case HttpServletResponse.SC_NOT_FOUND -> "There is no such page.";
            default -> "That request could not be met.";
        };
        return new ModelAndView("error", Map.of("message", message), status);
    }

    private static ModelAndView problem(String title, String message, HttpStatus status) {
        return new Screen("", title, "problem").with("message", message).status(status);
    }
}
