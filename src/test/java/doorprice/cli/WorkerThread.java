package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.Printed;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The command {@code worker} in the test's JVM, which has already loaded and compiled its code. */
final class WorkerThread implements AutoCloseable {
  private final StringWriter printed = new StringWriter();
  private final FutureTask<Integer> exit;
  private final Thread thread;

  WorkerThread(String address, Object... options) {
    String[] words =
        Stream.concat(Stream.of("worker", "--join", address), Stream.of(options))
            .map(String::valueOf)
            .toArray(String[]::new);
    var out = new PrintWriter(printed);
    exit = new FutureTask<>(() -> Main.run(out, out, words));
    thread = new Thread(exit);
    thread.start();
  }

  void await(String pattern) throws IOException, InterruptedException {
    Printed.await(pattern, printed::toString, thread::isAlive);
  }

  void succeeds() throws Exception {
    assertThat(exit.get(Printed.PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("%s", printed).isZero();
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join(Printed.PATIENCE.toMillis());
  }
}
