package org.wortbaum.internal.cli.server;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.time.Duration;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The browser of the page's tests, which are skipped where it is not installed. */
public final class Chromium {
  private Chromium() {}

  public static ChromeDriver start() {
    File chromium = onPath("chromium");
    File driver = onPath("chromedriver");
    if (chromium == null || driver == null) {
      System.err.println("Page tests are skipped: chromium or chromedriver is not on the PATH.");
    }
    assumeTrue(chromium != null && driver != null);
    // Chromium's sandbox does not run as root, which CI is.
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium)
            .addArguments(
                "--headless=new",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--disable-background-networking");
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    return browser;
  }

  private static File onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst()
        .orElse(null);
  }
}
