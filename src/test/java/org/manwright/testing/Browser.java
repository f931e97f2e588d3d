package org.manwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, for files and loopback servers. It is slow to start, so a test class shares one. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Selenium warns when it has no typed DevTools binding for this Chromium, and none is needed. */
    private static final Logger DEVTOOLS = Logger.getLogger("org.openqa.selenium.devtools");

    private final ChromeDriver driver;
    private boolean dark;

    public Browser() {
        DEVTOOLS.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(Needs.program("chromium").toFile())
                // As root, which CI is, Chromium starts only without its own sandbox.
                .addArguments(
                        "--headless", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage", "--hide-scrollbars")
                .addArguments("--disable-background-networking", "--disable-component-update", "--no-proxy-server")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Needs.program("chromedriver").toFile())
                .withTimeout(PATIENCE)
                .build();
        driver = new ChromeDriver(service, options);
        driver.manage().timeouts().scriptTimeout(PATIENCE);
        screen(1440, 900);
    }

    public Browser screen(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    /** What the system prefers. */
    public Browser dark(boolean preferred) {
        dark = preferred;
        return media("");
    }

    /** {@code print}, or empty for the screen. */
    public Browser media(String type) {
        Map<String, String> scheme = Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light");
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", type, "features", List.of(scheme)));
        return this;
    }

    public Browser scripts(boolean enabled) {
        driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !enabled));
        return this;
    }

    public Browser open(String url) {
        driver.get(url);
        return this;
    }

    /** The suffix is a query or a fragment. */
    public Browser open(Path file, String suffix) {
        return open(file.toUri() + suffix);
    }

    public String url() {
        return driver.getCurrentUrl();
    }

    public WebElement find(String selector) {
        await("document.querySelector(arguments[0])", selector);
        return driver.findElement(By.cssSelector(selector));
    }

    public Browser click(String selector) {
        find(selector).click();
        return this;
    }

    public Browser press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        return this;
    }

    /** The value of a JavaScript expression, as text. */
    public String value(String expression, Object... arguments) {
        return String.valueOf(driver.executeScript("return " + expression, arguments));
    }

    /** The text of the visible elements that match. */
    public List<String> texts(String selector) {
        return strings(driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.textContent)",
                selector));
    }

    /** Waits until a JavaScript expression is true, across page loads. */
    public Browser await(String condition, Object... arguments) {
        Instant end = Instant.now().plus(PATIENCE);
        while (!value("Boolean(" + condition + ")", arguments).equals("true")) {
            assertThat(Instant.now())
                    .as("time spent waiting for %s %s", condition, List.of(arguments))
                    .isBefore(end);
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
        }
        return this;
    }

    /** The errors since the last call. */
    public List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    /** What axe-core finds serious or critical in the page as it stands. */
    public List<String> accessibilityFaults() {
        if (value("typeof axe").equals("undefined")) {
            try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
                driver.executeScript(new String(axe.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return strings(driver.executeScript("""
                return axe.run({preload: false, resultTypes: ["violations"]}).then(found => found.violations
                  .filter(fault => ["serious", "critical"].includes(fault.impact))
                  .flatMap(fault => fault.nodes.slice(0, 3).map(node => fault.id + ": " + node.html.slice(0, 200))))
                """));
    }

    public byte[] screenshot() {
        return driver.getScreenshotAs(OutputType.BYTES);
    }

    private static List<String> strings(Object list) {
        return ((List<?>) list).stream().map(String::valueOf).toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
