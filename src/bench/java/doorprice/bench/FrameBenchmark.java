package doorprice.bench;

import doorprice.support.Text;
import doorprice.testing.Browser;
import doorprice.web.Viewer;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.openqa.selenium.Keys;

/** The page's frame rate while it plays a recorded run, in Chromium without a graphics card. */
final class FrameBenchmark {
  private static final List<String> SPEEDS = List.of("0.1", "0.5", "5");
  private static final int MILLIS = 20_000;
  private static final String LATE = "market.reply-delay-hours=12";

  // The times between frames, until the time is up or the run ends on its deal.
  private static final String MEASURE =
      """
      const [millis, times] = [arguments[0], []];
      const isPlaying = () => document.querySelector("#play").ariaLabel === "Pause";
      return new Promise((done) => {
        requestAnimationFrame(function frame(now) {
          times.push(now);
          if (times.length < 10 || (now - times[0] < millis && isPlaying())) requestAnimationFrame(frame);
          else done(times.slice(1).map((time, at) => time - times[at]));
        });
      });
      """;

  private FrameBenchmark() {}

  static void run(PrintStream out) {
    Timing.header(
        out,
        "The page at 1440 by 900, playing the explorer: frames a second (the longest frame in ms)",
        "market",
        "10 s a round",
        "2 s a round",
        "5 rounds a second");
    String generated = Timing.scratch().toString();
    Timing.doorprice("", "generate", "--suppliers", "3100", "--out", generated);
    out.println(row("south-carolina", "south-carolina"));
    out.println(row("3,100 generated", generated));
    out.println(row("3,100 generated, late replies", generated, "--set", LATE));
    NationalMarket.imported()
        .ifPresent(
            folder -> out.println(row("3,070 US counties, late replies", folder, "--set", LATE)));
  }

  private static String row(String name, String scenario, String... options) {
    Path run = Timing.scratch();
    var words =
        new ArrayList<>(
            List.of(
                "negotiate",
                scenario,
                "--policy",
                "explorer",
                "--set",
                "policy.rounds=30",
                "--out",
                run.toString()));
    words.addAll(List.of(options));
    Launcher.CHECKOUT.run(words);
    var row = new StringJoiner(" | ", "| ", " |").add(name);
    try (var viewer = new Viewer(Timing.scratch());
        var browser = new Browser(Timing.scratch())) {
      viewer.open(run);
      URI address = viewer.serve(0);
      browser.resize(1440, 900);
      browser.open(address);
      browser.find(".pane[data-state=finished] .map[data-round]");
      SPEEDS.forEach(speed -> row.add(frames(browser, speed)));
    }
    return row.toString();
  }

  private static String frames(Browser browser, String speed) {
    browser.press(Keys.HOME);
    browser.find(".map[data-round='1']");
    browser.choose("#speed", speed);
    browser.click("#play");
    List<Double> gaps =
        ((List<?>) browser.script(MEASURE, MILLIS))
            .stream().map(gap -> ((Number) gap).doubleValue()).toList();
    var millis = gaps.stream().mapToDouble(gap -> gap).summaryStatistics();
    return Text.format("%.0f (%.0f)", 1000 / millis.getAverage(), millis.getMax());
  }
}
