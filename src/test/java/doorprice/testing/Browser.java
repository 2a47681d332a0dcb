package doorprice.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The Chromium on PATH. Elements are named by CSS selector, and waited for. */
public final class Browser implements AutoCloseable {
  private static final Optional<File> CHROMIUM =
      onPath("chromium", "chromium-browser", "google-chrome");
  private static final Optional<File> DRIVER = onPath("chromedriver");
  // Selenium warns that it has no DevTools bindings for this version; none are used.
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private static final List<String> OPTIONS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  private final ChromeDriver driver;
  private final Map<String, Map<String, String>> preferences = new HashMap<>();

  /** Skips the test without a browser, except in CI, where it fails. */
  public static void assumeInstalled() {
    boolean installed = CHROMIUM.isPresent() && DRIVER.isPresent();
    String missing = "chromium and chromedriver must be on PATH";
    if (!installed && System.getenv("CI") != null) {
      throw new AssertionError(missing);
    }
    assumeTrue(installed, missing);
  }

  public Browser(Path downloads) {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    var options = new ChromeOptions().setBinary(CHROMIUM.orElseThrow());
    options.addArguments(OPTIONS);
    if ("root".equals(System.getProperty("user.name"))) {
      // Root gets no sandbox. Separate processes then protect nothing, and cost a third more.
      options.addArguments("--no-sandbox", "--single-process");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    // Given a driver, Selenium looks for none to download.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(DRIVER.orElseThrow()).build(),
            options);
  }

  public void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Whether pages are told that the reader prefers reduced motion. */
  public void reduceMotion(boolean reduce) {
    prefer("prefers-reduced-motion", reduce ? "reduce" : "no-preference");
  }

  /** Tells pages that the reader prefers the "light" or the "dark" theme. */
  public void theme(String theme) {
    prefer("prefers-color-scheme", theme);
  }

  private void prefer(String name, String value) {
    preferences.put(name, Map.of("name", name, "value", value));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia", Map.of("features", List.copyOf(preferences.values())));
  }

  public void open(Object address) {
    driver.get(address.toString());
  }

  /**
   * How many sheets of a paper, such as A4, a page prints on. It takes a Chromium of its own,
   * because printing can crash one that runs as a single process.
   */
  public static long printedPages(String html, String paper, Path scratch)
      throws IOException, InterruptedException {
    Path page =
        Files.writeString(
            scratch.resolve(paper + ".html"),
            html + "<style>@page { size: " + paper + " }</style>");
    Path pdf = scratch.resolve(paper + ".pdf");
    var command =
        new ArrayList<>(
            List.of(
                CHROMIUM.orElseThrow().toString(),
                "--no-sandbox",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--print-to-pdf=" + pdf,
                page.toUri().toString()));
    command.addAll(1, OPTIONS);
    new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    return Pattern.compile("/Type /Page\\b")
        .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
        .results()
        .count();
  }

  public String address() {
    return driver.getCurrentUrl();
  }

  public void reload() {
    driver.navigate().refresh();
  }

  public void click(String selector) {
    until(
        () -> "a click on " + selector,
        () -> {
          find(selector).click();
          return true;
        });
  }

  public void hover(String selector) {
    new Actions(driver).moveToElement(find(selector)).perform();
  }

  public void type(String selector, String text) {
    WebElement field = find(selector);
    field.clear();
    field.sendKeys(text);
  }

  public void choose(String selector, String value) {
    new Select(find(selector)).selectByValue(value);
    awaitDrawing();
  }

  public void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    awaitDrawing();
  }

  /** The page draws a change in the next frame, and fits charts and names in the one after. */
  public void awaitDrawing() {
    script("return new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  public WebElement find(String selector) {
    return until(() -> selector, () -> driver.findElement(By.cssSelector(selector)));
  }

  /** The text of every match, read at one moment, with plain spaces. */
  public List<String> texts(String selector) {
    var texts =
        (List<?>)
            script(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
                selector);
    return texts.stream().map(text -> text.toString().replace('\u00a0', ' ')).toList();
  }

  public String text(String selector) {
    return until(() -> selector, () -> texts(selector).stream().findFirst().orElse(null));
  }

  /** Fails unless the first match comes to hold this text. */
  public void expect(String selector, String part) {
    until(
        () -> selector + " to hold '" + part + "', not " + texts(selector),
        () -> text(selector).contains(part));
  }

  public Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** The console's warnings and errors since this was last asked. */
  public List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  public <T> T until(Supplier<String> what, Supplier<T> condition) {
    return new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(30))
        .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
        .withMessage(what)
        .until(unused -> condition.get());
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
