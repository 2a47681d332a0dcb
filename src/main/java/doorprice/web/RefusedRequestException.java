package doorprice.web;

import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;

/** A request that is well formed but cannot be met. The page shows the message. */
final class RefusedRequestException extends HttpResponseException {
  private static final long serialVersionUID = 1L;

  RefusedRequestException(HttpStatus status, String message) {
    super(status.getCode(), message);
  }

  static RefusedRequestException notFound(String what) {
    return new RefusedRequestException(HttpStatus.NOT_FOUND, "There is no such " + what + ".");
  }
}
