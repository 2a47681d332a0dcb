package doorprice.web;

import io.javalin.http.HttpStatus;

/** A request that is well formed but cannot be met. The page shows the message. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  Refusal(HttpStatus status, String message) {
    super(message);
    this.status = status;
  }

  static Refusal notFound(String what) {
    return new Refusal(HttpStatus.NOT_FOUND, "There is no such " + what + ".");
  }

  HttpStatus status() {
    return status;
  }
}
