package tollbook.app.console;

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
import tollbook.common.FailureMessages;
import tollbook.common.UsageException;

/** Turns exceptions and error statuses into pages, including the "One moment" page for work that is not ready. */
@Controller
@ControllerAdvice
final class ErrorPages {
    private final Installation installation;

    ErrorPages(Installation installation) {
        this.installation = installation;
    }

    @ExceptionHandler
    ModelAndView notReady(BackgroundCache.NotReadyException unused) {
        return new PageBuilder("", "One moment", "working").refreshEvery(1).buildWithStatus(HttpStatus.ACCEPTED);
    }

    @ExceptionHandler
    ModelAndView refused(UsageException failure) {
        return problemPage("This cannot be shown", FailureMessages.describe(failure), HttpStatus.BAD_REQUEST);
    }

    @ExceptionHandler
    ModelAndView failed(Exception failure) {
        if (failure instanceof ErrorResponse known) {
            return statusOnlyPage(known.getStatusCode());
        }
        if (failure instanceof TypeMismatchException) {
            return statusOnlyPage(HttpStatus.BAD_REQUEST);
        }
        installation.log().accept("A page failed. " + FailureMessages.describe(failure));
        return problemPage("Something is wrong", FailureMessages.describe(failure), HttpStatus.INTERNAL_SERVER_ERROR);
    }

    /** A visitor who has not signed in can reach this page, so it reveals nothing but the status. */
    @RequestMapping("/error")
    ModelAndView error(HttpServletRequest request) {
        return statusOnlyPage(
                request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                        ? HttpStatusCode.valueOf(code)
                        : HttpStatus.NOT_FOUND);
    }

    private static ModelAndView statusOnlyPage(HttpStatusCode status) {
        String message = switch (status.value()) {
            case HttpServletResponse.SC_UNAUTHORIZED -> "This needs a name and password.";
            case HttpServletResponse.SC_FORBIDDEN ->
                "Nothing was changed. Only an operator may do that, and only from a page that is still signed in.";
            case HttpServletResponse.SC_NOT_FOUND -> "There is no such page.";
            default -> "That request could not be met.";
        };
        return new ModelAndView("error", Map.of("message", message), status);
    }

    private static ModelAndView problemPage(String title, String message, HttpStatus status) {
        return new PageBuilder("", title, "problem").with("message", message).buildWithStatus(status);
    }
}
