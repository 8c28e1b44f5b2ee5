package io.ramplan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.UnexpectedAlertBehaviour;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * The chromium and chromedriver on the PATH, headless. It downloads neither, and resolves no name.
 */
public final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final ChromeDriver driver;

  /** Downloads go to the folder. */
  public Browser(Path folder) {
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()))
            .addArguments(
                "--headless",
                "--window-size=1440,1000",
                "--force-prefers-reduced-motion",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    // A dialog that a feed's text had opened would then fail every later step.
    options.setUnhandledPromptBehaviour(UnexpectedAlertBehaviour.IGNORE);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .withTimeout(PATIENCE)
                .build(),
            options);
  }

  private static File onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not on the PATH; .ci/install adds it"))
        .toFile();
  }

  public void open(String url) {
    driver.get(url);
  }

  /** The text that a person sees in each match, read in one go, since the page redraws itself. */
  public List<String> texts(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])]"
            + ".filter(each => each.checkVisibility()).map(each => each.innerText)";
    return ((List<?>) driver.executeScript(script, selector))
        .stream().map(text -> text.toString().replaceAll("\\s+", " ").strip()).toList();
  }

  /** Waits until one match shows all of these. */
  public void sees(String selector, String... parts) {
    eventually(
        () ->
            assertThat(texts(selector))
                .as("%s in %s", selector, texts("body"))
                .anyMatch(text -> Stream.of(parts).allMatch(text::contains)));
  }

  public void click(String selector) {
    eventually(() -> driver.findElement(By.cssSelector(selector)).click());
  }

  /** Replaces what a field holds. */
  public void type(String selector, CharSequence... keys) {
    click(selector);
    driver.executeScript("document.activeElement.select()");
    press(keys);
  }

  public void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Opens the sheet of a flight or a worker, as a person at the keyboard would. */
  public void find(String name) {
    type("#query", name, Keys.ENTER);
    sees("#sheet-title", name);
  }

  /** Script errors, breaches of the page's policy, and requests that failed. */
  public List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  public static void eventually(ThrowingRunnable step) {
    await()
        .atMost(PATIENCE)
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(200))
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(step);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
