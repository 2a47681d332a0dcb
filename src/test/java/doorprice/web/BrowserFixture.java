package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.Browser;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A browser for each class and a viewer for each test, which must leave the console clean. */
abstract class BrowserFixture {
  @TempDir static Path shared;
  static Browser browser;

  @TempDir Path temp;
  Viewer viewer;

  @BeforeEach
  void start() {
    Browser.assumeInstalled();
    if (browser == null) {
      browser = new Browser(shared.resolve("downloads"));
    }
    browser.resize(1440, 900);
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

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  void show(Path... runs) {
    List.of(runs).forEach(viewer::open);
    browser.open(viewer.serve(0));
    browser.find(".pane");
  }
}
