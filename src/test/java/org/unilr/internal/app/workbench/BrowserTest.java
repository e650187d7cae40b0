package org.unilr.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.unilr.internal.app.service.Service;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.testing.Shared;

/** Drives the page in real Chromium. Screenshots land in {@code target/screenshots}. */
abstract class BrowserTest {
  static final Duration PATIENCE = Duration.ofSeconds(30);

  static ChromeDriver browser;

  @BeforeAll
  static void startBrowser() {
    Shared.require(
        Shared.onPath("chromium").isPresent() && Shared.onPath("chromedriver").isPresent(),
        "chromium and chromedriver are not on the PATH");
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Shared.onPath("chromedriver").orElseThrow())
                .build(),
            new ChromeOptions()
                .setBinary(Shared.onPath("chromium").orElseThrow())
                .addArguments(
                    "--headless=new",
                    "--no-sandbox",
                    "--disable-dev-shm-usage",
                    "--disable-background-networking"));
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  static Server open(String grammar, int width, int height, String scheme) throws IOException {
    return open(Settings.DEFAULT.with(Setting.GRAMMAR, grammar), width, height, scheme);
  }

  static Server open(Settings settings, int width, int height, String scheme) throws IOException {
    Server server = Servers.start(settings, new Service.Capacity(1, 1, 0), "");
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    browser.get(server.address());
    await("#grammar", settings.get(Setting.GRAMMAR));
    return server;
  }

  static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  static String shown(String selector) {
    return (String)
        browser.executeScript(
            "const e = document.querySelector(arguments[0]); return e && e.checkVisibility() ?"
                + " e.textContent : ''",
            selector);
  }

  static void await(String selector, String text) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!shown(selector).contains(text) && System.nanoTime() < deadline) {
      LockSupport.parkNanos(50_000_000);
    }
    assertThat(shown(selector)).contains(text);
  }

  static void type(String sentence) {
    find("#sentence").sendKeys(Keys.chord(Keys.CONTROL, "a"), sentence);
  }

  static void screenshot(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        browser.getScreenshotAs(OutputType.BYTES));
  }

  static Object run(String script, Object... arguments) {
    return browser.executeScript(script, arguments);
  }

  static boolean isInView(String selector) {
    return (Boolean)
        run(
            """
            const box = document.querySelector(arguments[0]).getBoundingClientRect();
            return box.width > 0 && box.left >= 0 && box.top >= 0 && box.right <= innerWidth && box.bottom <= innerHeight + 1
            """,
            selector);
  }
}
