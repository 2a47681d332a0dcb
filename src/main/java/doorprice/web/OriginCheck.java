package doorprice.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps other web sites, open in the same browser, from reading runs or starting them. */
final class OriginCheck {
  // Any port, so that a tunnel may use another; a name that merely resolves here is refused.
  private static final Pattern OWN_HOST =
      Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:[0-9]{1,5})?");

  private OriginCheck() {}

  static void check(Context request) {
    request
        .header(
            "Content-Security-Policy",
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store");
    String host = String.valueOf(request.header("Host")).toLowerCase(Locale.ROOT);
    if (!OWN_HOST.matcher(host).matches()) {
      throw new RefusedRequestException(
          HttpStatus.FORBIDDEN, "Open this page as 127.0.0.1 or localhost.");
    }
    String origin = request.header("Origin");
    String site = request.header("Sec-Fetch-Site");
    boolean foreignOrigin = origin != null && !origin.equalsIgnoreCase("http://" + host);
    boolean foreignSite = "cross-site".equals(site) || "same-site".equals(site);
    // A link from elsewhere may lead to the page, but not into its data.
    if (foreignOrigin || (foreignSite && !request.path().equals("/"))) {
      throw new RefusedRequestException(
          HttpStatus.FORBIDDEN, "Requests from other sites are refused.");
    }
    // No other site can send this type without asking first, which is never granted.
    if (request.method().equals(HandlerType.POST) && !request.isJson()) {
      throw new RefusedRequestException(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Send application/json.");
    }
  }
}
