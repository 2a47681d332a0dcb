package doorprice.web;

import io.javalin.http.HttpStatus;

/** A request that is well formed but cannot be met. The page shows the message. */
final class RefusedRequestException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  RefusedRequestException(HttpStatus status, String message) {
    super(message);
    this.status = status;
  }

  static RefusedRequestException notFound(String what) {
    return new RefusedRequestException(HttpStatus.NOT_FOUND, "There is no such " + what + ".");
  }

  HttpStatus status() {
    return status;
  }
}
