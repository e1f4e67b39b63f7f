package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The system's Chromium, headless. Each action waits until the page has drawn its answer. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final ChromeDriver driver;

  /** Without Chromium and its driver on the PATH, the test is skipped, or under CI fails. */
  static void assumeInstalled() {
    boolean installed = chromium().isPresent() && onPath("chromedriver").isPresent();
    String absent = "the search page's tests need chromium and chromedriver on the PATH";
    assertTrue(installed || System.getenv("CI") == null, absent);
    assumeTrue(installed, absent);
  }

  /** Naming both programs keeps Selenium from downloading its own. */
  Browser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium().orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--accept-lang=en",
                "--window-size=1280,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                .build(),
            options);
    driver.manage().timeouts().implicitlyWait(PATIENCE);
  }

  private static Optional<File> chromium() {
    return onPath("chromium").or(() -> onPath("chromium-browser"));
  }

  private static Optional<File> onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }

  void open(String url) {
    driver.get(url);
    settle();
  }

  void reload() {
    open(url());
  }

  String url() {
    return driver.getCurrentUrl();
  }

  void back() {
    driver.navigate().back();
    settle();
  }

  /** Waits for an element to appear. */
  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The texts of the elements that are there now. */
  List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) driver.executeScript(script, selector))
        .stream().map(String::valueOf).toList();
  }

  void click(String selector) {
    find(selector).click();
    settle();
  }

  /** Clicks twice in one place, slowly enough for the page to redraw in between. */
  void doubleClick(String selector) {
    Map<?, ?> box =
        (Map<?, ?>)
            driver.executeScript(
                "arguments[0].scrollIntoView({block: 'nearest'});"
                    + " return arguments[0].getBoundingClientRect().toJSON()",
                find(selector));
    double x = ((Number) box.get("x")).doubleValue() + 8;
    double y = ((Number) box.get("y")).doubleValue() + 8;
    for (int count = 1; count <= 2; count++) {
      for (String type : List.of("mousePressed", "mouseReleased")) {
        command(
            "Input.dispatchMouseEvent",
            Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", count));
      }
      settle();
    }
  }

  /** Replaces a field's text, and presses Enter. */
  void enter(String selector, String text) {
    driver.executeScript(
        "arguments[0].value = arguments[1]; arguments[0].focus()", find(selector), text);
    press(Keys.ENTER);
  }

  /** Runs a script before the page's own, each time that it loads, until the result is run. */
  Runnable preload(String script) {
    Map<String, Object> added =
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
    return () -> command("Page.removeScriptToEvaluateOnNewDocument", added);
  }

  /** Presses keys wherever the focus is. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    settle();
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  /** Does what WebDriver cannot, such as composing text, by the DevTools protocol. */
  void command(String name, Map<String, Object> arguments) {
    driver.executeCdpCommand(name, arguments);
  }

  /** Script errors, failed requests and breaches of the security policy since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  void settle() {
    find("body:not(:has([aria-busy=true]))");
  }

  @Override
  public void close() {
    driver.quit();
  }
}
