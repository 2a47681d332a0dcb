package doorprice.plugin;

import doorprice.support.BadInputException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/** What a program said in its hello, when it was started once to see that it works. */
record ProgramGreeting(
    Program program,
    boolean informed,
    boolean asksForResults,
    boolean remembers,
    ProgramParameters parameters) {
  static final int PROTOCOL = 1;
  static final String HELLO = "{\"type\":\"hello\",\"protocol\":" + PROTOCOL + "}";
  static final Duration TIME_ALLOWED = Duration.ofSeconds(30);

  static ProgramGreeting hear(PluginKind kind, Program program, Duration timeAllowed) {
    var silence = new CompletableFuture<Boolean>();
    var likelyCause = new AtomicReference<String>();
    try {
      ProgramProcess probe = ProgramProcess.start(program, remark -> {});
      // This trial process is killed when its time is up, or as soon as it has spoken.
      var killing =
          silence
              .completeOnTimeout(true, timeAllowed.toMillis(), TimeUnit.MILLISECONDS)
              .thenRun(
                  () -> {
                    likelyCause.set(probe.likelyCauseOfSilence());
                    probe.kill();
                  });
      try {
        ProgramMessage hello = ProgramMessage.parse(probe.receive());
        return new ProgramGreeting(
            program,
            hello.declaresInformed(),
            hello.asksFor("results"),
            hello.asksFor("remembers"),
            new ProgramParameters(kind, program, hello));
      } finally {
        silence.complete(false);
        killing.join();
      }
    } catch (ProgramException e) {
      String reason =
          silence.getNow(false)
              ? ("did not say hello within " + timeAllowed.toSeconds() + " s; before it reads")
                  + (" anything it must write the line " + HELLO + " and flush it; ")
                  + likelyCause.get()
              : e.getMessage();
      throw new BadInputException(program.name() + ": the program " + reason);
    }
  }
}
