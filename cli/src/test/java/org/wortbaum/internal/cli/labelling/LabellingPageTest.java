package org.wortbaum.internal.cli.labelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.wortbaum.internal.cli.Run;
import org.wortbaum.internal.cli.server.Chromium;
import org.wortbaum.internal.cli.server.Serving;
import org.wortbaum.internal.cli.server.Site;

/** The labelling screen, in a real browser. */
class LabellingPageTest {
  private static final String LONG = "Kraftfahrzeughaftpflichtversicherung";
  private static final String DOOR = "(N (N Haus) (N Tür))";
  private static final String CHOICES = "#label-candidates .choice";

  private static ChromeDriver browser;

  @TempDir Path folder;
  private Path treebank;
  private Labelling labelling;
  private Site site;

  @BeforeAll
  static void startBrowser() {
    browser = Chromium.start();
  }

  @AfterAll
  static void quitBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void stop() throws IOException {
    browser.get("about:blank");
    site.close();
    labelling.close();
  }

  @Test
  void cutsLeadToATreeThatNoCandidateHas() throws IOException {
    String right = "(Adj (Pref un) (Adj (Adj kaputt) (Suff bar)))";
    start(List.of("unkaputtbar"));
    assertThat(candidates()).isNotEmpty().doesNotContain(right);
    click("[title='Cut un | kaputtbar']");
    click("[title='Cut unkaputt | bar']");
    browser.navigate().refresh();
    shows("unkaputtbar");
    choose(right);
    shows("All done.");
    assertThat(saved()).containsExactly("unkaputtbar\t" + right);
  }

  @Test
  void theEditorChangesLabelsLemmasAndNodes() throws IOException {
    start(List.of("Haustür"));
    click("[title='Edit " + DOOR + "']");
    find("[aria-label='Lemma of Haus']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "hausen");
    click("[aria-label='Label of Haus'] [value='V']");
    click("[title='Add a conversion above Haus']");
    click("[aria-label='Label of Haus'] [value='N']");
    assertThat(candidates()).containsExactly("(N (N (V hausen)) (N Tür))");
    click("[title='Keep Haustür whole']");
    assertThat(candidates()).containsExactly("(N Haustür)");
    click("#label-retract");
    click("[title='Remove the node above the parts of Haus']");
    click("#label-save");
    shows("All done.");
    assertThat(saved()).containsExactly("Haustür\t(N (V hausen) (N Tür))");
  }

  @Test
  void bracketsAreCheckedAsTheyAreTyped() throws IOException {
    start(List.of("<b>Tür"));
    press("e");
    find("#label-brackets").sendKeys("(N (X <b>) (N Tür)", Keys.ENTER);
    waitFor("label-doubt", "the tree lacks 1 ')'");
    find("#label-brackets")
        .sendKeys(Keys.HOME, Keys.RIGHT, Keys.RIGHT, "n", Keys.END, ")", Keys.ENTER);
    waitFor("label-doubt", "'Nn' is none of the labels");
    assertThat(saved()).isEmpty();
    assertThat(browser.executeScript("return document.querySelector('b')")).isNull();
    find("#label-brackets").sendKeys(Keys.HOME, Keys.RIGHT, Keys.DELETE, Keys.DELETE, "N\n");
    shows("All done.");
    assertThat(saved()).containsExactly("<b>Tür\t(N (X <b>) (N Tür))");
  }

  @Test
  void aLongWordStaysInViewOnAPhone() throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    try {
      start(List.of(LONG));
      assertThat(candidates()).hasSizeGreaterThan(9);
      assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(360);
      browser.executeScript("scrollTo(0, 1200)");
      String desk = "document.getElementById('label-desk').getBoundingClientRect()";
      assertThat(number(desk + ".top")).isZero();
      assertThat(number(desk + ".bottom")).isLessThan(175);
      click("[title='Cut Kraftfahrzeug | haftpflichtversicherung']");
      assertThat(candidates()).hasSizeBetween(2, 9);
      assertThat(browser.findElements(By.cssSelector(".morph.differs .cited")))
          .map(WebElement::getText)
          .contains("haften")
          .doesNotContain("Pflicht");
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void earlierAndSkippedWordsComeBack() throws IOException {
    start(List.of("Baum", "Haustür", "Dach"));
    press("0");
    shows("Haustür");
    choose(DOOR);
    shows("Dach");
    press("u");
    shows("Haustür");
    assertThat(saved()).isEmpty();
    press("r");
    waitFor("label-saved", "Haus");
    press("n");
    shows("Dach");
    choose("(N Dach)");
    shows("No word is open.");
    press("n");
    shows("Baum");
    find("#label-find").sendKeys("DA", Keys.ENTER);
    shows("Dach");
    find("#label-find").sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE);
    click("#label-words [value='Haustür']");
    shows("Haustür");
    click("#label-saved .pencil");
    click("[title='Keep Haustür whole']");
    choose("(N Haustür)");
    shows("No word is open.");
    assertThat(saved()).containsExactly("Haustür\t(N Haustür)", "Dach\t(N Dach)");
  }

  @Test
  void aSearchOpensTheVeryWordAndGivesTheKeysBack() throws IOException {
    start(List.of("Rathaus", "Haus"));
    press("fhaus\n");
    shows("Haus");
    // The word is open already, so nothing else moves the focus.
    press("fHaus\n");
    find("#label-word:focus");
    press("0");
    shows("Rathaus");
  }

  @Test
  void doubledAndHeldKeysDecideOneWord() throws IOException {
    start(List.of("Baum", "Dach", "Tor", "Wand"));
    // The key comes again at the very moment at which the next word's trees appear.
    browser.executeScript(
        """
        const press = () => dispatchEvent(new KeyboardEvent("keydown", { key: "1" }));
        const watch = new MutationObserver(() => {
          if (!document.querySelector("#label-candidates li")) return;
          watch.disconnect();
          press();
        });
        watch.observe(document.getElementById("label-candidates"), { childList: true });
        press();
        """);
    shows("Dach");
    browser.executeScript(
        "arguments[0].dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 2 }))",
        find(CHOICES));
    click("#label-skip");
    shows("Tor");
    for (String button : List.of("label-skip", "label-undo")) {
      browser.executeScript("document.getElementById(arguments[0]).focus()", button);
      for (String key : List.of("\r", "1", "0", "u")) {
        String name = key.equals("\r") ? "Enter" : key;
        browser.executeCdpCommand(
            "Input.dispatchKeyEvent",
            Map.of("type", "keyDown", "key", name, "text", key, "autoRepeat", true));
      }
    }
    shows("Tor");
    waitFor("label-count", "1 labelled · 1 skipped · 2 open");
  }

  @Test
  void afterAFailedSaveTheSameKeyMeansTheSameTree() throws IOException {
    start(List.of(LONG));
    String second = candidates().get(10);
    press("m");
    Files.createDirectory(treebank);
    press("2");
    waitFor("problem", "is a directory");
    Files.delete(treebank);
    press("2");
    shows("All done.");
    assertThat(saved()).containsExactly(LONG + "\t" + second);
  }

  @Test
  void anEditByHandShowsAtOnce() throws IOException {
    start(List.of("Haustür", "Dach"));
    choose(DOOR);
    shows("Dach");
    Files.writeString(treebank, "Haustür\t(N (N Haus)\r\nDach\t(Name Dach)\r\n");
    waitFor("label-faults", "trees.txt:1: the tree lacks 1 ')'");
    waitFor("label-saved", "Name");
    press("n");
    shows("Haustür");
    choose(DOOR);
    shows("All done.");
    assertThat(Files.readString(treebank))
        .isEqualTo("Haustür\t" + DOOR + "\r\nDach\t(Name Dach)\r\n");
  }

  @Test
  void aTableShowsItsWordsAndAnotherTabLearnsWhatItDropped() throws IOException {
    start(List.of("Baum", "Dach"));
    String first = browser.getWindowHandle();
    browser.switchTo().newWindow(WindowType.TAB).get(site.address());
    shows("Baum");
    Path table = Files.writeString(folder.resolve("t.csv"), "Verb;Adjektiv\nlesen;lesbar\n");
    find("#label-file").sendKeys(table.toString());
    waitFor("label-first", "lesen");
    find("#label-column [value='Adjektiv']").click();
    waitFor("label-first", "lesbar");
    waitFor("label-replace", "drop 2 open words").click();
    shows("lesbar");
    browser.close();
    browser.switchTo().window(first);
    waitFor("label-remarks", "t.csv: a new list has dropped these open words: Baum, Dach");
    waitFor("label-standing", "no longer on the list");
    shows("Baum");
  }

  @Test
  void aLanguageFolderBringsItsLabels() throws IOException {
    Path language = Files.createDirectory(folder.resolve("nl"));
    Files.writeString(
        language.resolve("rules.txt"),
        """
        class Znw pos=NOUN
        class Bnw pos=ADJ
        stem base of=Znw,Bnw
        members base
        suffix loos makes=Bnw joins=Znw label=Achter
        """);
    Files.writeString(language.resolve("whole.txt"), "Znw dak\nBnw rood\n");
    assertThat(Run.of("compile", language.toString()).err()).doesNotContain("rules.txt:");
    start(List.of("roodloos"), "--lang", language.toString());
    click("[title='Cut rood | loos']");
    press("e");
    assertThat(browser.findElements(By.cssSelector("[aria-label='Label of loos'] option")))
        .map(option -> option.getDomAttribute("value"))
        .containsExactly("Znw", "Bnw", "X", "Achter", "");
    choose("(Bnw (Bnw rood) (Achter loos))");
    shows("All done.");
  }

  private void start(List<String> words, String... options) throws IOException {
    treebank = folder.resolve("trees.txt");
    labelling = Labelling.open(treebank);
    labelling.load(words, false);
    site = Serving.start(labelling, options);
    browser.get(site.address());
    shows(words.get(0));
  }

  private List<String> saved() throws IOException {
    return Files.exists(treebank) ? Files.readAllLines(treebank) : List.of();
  }

  private static void shows(String word) {
    waitFor("label-word", word);
    settle();
  }

  /** Waits until the page takes a decision. */
  private static void settle() {
    find("#label[data-phase='seen']");
  }

  private static void press(String key) {
    settle();
    new Actions(browser).sendKeys(key).perform();
  }

  private static void click(String selector) {
    settle();
    find(selector).click();
  }

  private static void choose(String brackets) {
    click(CHOICES + "[title='" + brackets + "']");
  }

  private static List<String> candidates() {
    settle();
    return browser.findElements(By.cssSelector(CHOICES)).stream()
        .map(choice -> choice.getDomAttribute("title"))
        .toList();
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static WebElement waitFor(String id, String text) {
    return browser.findElement(By.xpath("//*[@id='" + id + "'][contains(., \"" + text + "\")]"));
  }

  private static double number(String expression) {
    return ((Number) browser.executeScript("return " + expression)).doubleValue();
  }
}
