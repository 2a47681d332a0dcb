package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.Browser;
import doorprice.testing.TempFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One browser for the JVM, and a viewer for each test, which must leave the console clean. */
abstract class BrowserFixture {
  @TempDir static Path shared;
  static Browser browser;
  static TempFolder downloads;

  @TempDir Path temp;
  Viewer viewer;

  @BeforeEach
  void start() throws IOException {
    Browser.assumeInstalled();
    if (browser == null) {
      downloads = TempFolder.create();
      browser = new Browser(downloads.path());
      Runtime.getRuntime().addShutdownHook(new Thread(BrowserFixture::quit));
    }
    browser.resize(1440, 900);
    browser.theme("light");
    // Otherwise each round that a test plays by hand would take seconds to show.
    browser.reduceMotion(true);
    viewer = new Viewer(temp.resolve("logs"));
  }

  @AfterEach
  void checkTheConsole() {
    if (viewer != null) {
      browser.open("about:blank");
      viewer.close();
      assertThat(browser.complaints()).isEmpty();
    }
  }

  private static void quit() {
    try {
      browser.close();
      downloads.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void show(Path... runs) {
    List.of(runs).forEach(viewer::open);
    browser.open(viewer.serve(0));
    browser.find(".pane");
  }
}
