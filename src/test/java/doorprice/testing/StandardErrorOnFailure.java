package doorprice.testing;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Shows what a test printed on standard error only if it fails. It is for tests whose policy or
 * strategy programs print on purpose, since doorprice passes their lines on.
 */
public final class StandardErrorOnFailure implements BeforeEachCallback, AfterEachCallback {
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private PrintStream original;

  @Override
  public void beforeEach(ExtensionContext context) {
    held.reset();
    original = System.err;
    System.setErr(new PrintStream(held, true, StandardCharsets.UTF_8));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    System.setErr(original);
    if (context.getExecutionException().isPresent()) {
      original.print(held.toString(StandardCharsets.UTF_8));
    }
  }
}
