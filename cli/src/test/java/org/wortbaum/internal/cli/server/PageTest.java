package org.wortbaum.internal.cli.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.wortbaum.internal.cli.labelling.Labelling;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.TreebankReader;

/** The page, in a real browser. */
class PageTest {
  private static ChromeDriver browser;

  @BeforeAll
  static void startBrowser() {
    File chromium = onPath("chromium");
    File driver = onPath("chromedriver");
    if (chromium == null || driver == null) {
      System.err.println("PageTest is skipped: it needs chromium and chromedriver on the PATH.");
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
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
  }

  @AfterAll
  static void quitBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void labelsWithKeysAcrossARestart(@TempDir Path folder) throws IOException {
    Path treebank = folder.resolve("trees.txt");
    Path list =
        Files.writeString(
            folder.resolve("list"), "Haustürschlüssel;1\nunfreundlich;2\n;3\nBaum;4\n");
    String second;
    try (Labelling labelling = Labelling.open(treebank);
        Site site = Serving.start(labelling)) {
      browser.get(site.address());
      find("current", "No words yet.");
      browser.findElement(By.id("list")).sendKeys(list.toString());
      find("current", "Haustürschlüssel");
      find("remarks", "list: rows without a word are passed over: line 3");
      second =
          browser
              .findElements(By.cssSelector("#candidates button"))
              .get(1)
              .getDomAttribute("title");
      press("2", "unfreundlich");
      press("1", "Baum");
    }
    assertThat(TreebankReader.read(treebank))
        .map(Sample::word)
        .containsExactly("Haustürschlüssel", "unfreundlich");
    try (Labelling labelling = Labelling.open(treebank);
        Site site = Serving.start(labelling)) {
      browser.get(site.address());
      find("current", "Baum");
      press("u", "unfreundlich");
      press("0", "Baum");
      press("0", "All done.");
    }
    assertThat(Files.readString(treebank)).isEqualTo("Haustürschlüssel\t" + second + "\n");
  }

  private static void press(String key, String nextWord) {
    new Actions(browser).sendKeys(key).perform();
    find("current", nextWord);
  }

  /** Waits for the text to appear in the element, and returns what holds it. */
  private static WebElement find(String id, String text) {
    List<WebElement> found =
        browser.findElements(
            By.xpath("//*[@id='" + id + "']/descendant-or-self::*[.='" + text + "']"));
    assertThat(found).as("'%s' in #%s", text, id).isNotEmpty();
    return found.get(found.size() - 1);
  }

  private static File onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst()
        .orElse(null);
  }
}
