package doorprice.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sets up Logback for the commands. What a user's policy logs goes to standard error, and the
 * libraries' logs, with their stack traces, only if DOORPRICE_DEBUG is set. Logback finds this
 * class in any program that has doorprice on its class path, so it does nothing until {@link Main}
 * asks.
 */
public final class CommandLogging extends ContextAwareBase implements Configurator {
  private static volatile boolean enabled;

  static void enable() {
    enabled = System.getProperty("logback.configurationFile") == null;
  }

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    if (!enabled) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    var console = new LazyConsole();
    console.setContext(context);
    console.start();
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(console);
    root.setLevel(Level.INFO);
    if (System.getenv("DOORPRICE_DEBUG") == null) {
      for (String library : List.of("akka", "doorprice", "io.javalin", "org.eclipse.jetty")) {
        context.getLogger(library).setLevel(Level.OFF);
      }
    }
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** Most runs log nothing, so the pattern is compiled only when one does. */
  private static final class LazyConsole extends AppenderBase<ILoggingEvent> {
    private @Nullable ConsoleAppender<ILoggingEvent> console;

    @Override
    protected void append(ILoggingEvent event) {
      if (console == null) {
        var encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setPattern("%d{HH:mm:ss.SSS} %level %logger{30} %msg%n");
        encoder.start();
        console = new ConsoleAppender<>();
        console.setContext(context);
        console.setTarget("System.err");
        console.setEncoder(encoder);
        console.start();
      }
      console.doAppend(event);
    }
  }
}
