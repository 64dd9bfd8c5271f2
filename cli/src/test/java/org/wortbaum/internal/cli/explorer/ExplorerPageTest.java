package org.wortbaum.internal.cli.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.wortbaum.Paradigm;
import org.wortbaum.Pos;
import org.wortbaum.WordForm;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.cli.server.Chromium;
import org.wortbaum.internal.cli.server.Serving;
import org.wortbaum.internal.cli.server.Site;

/** The explorer, in a real browser. */
class ExplorerPageTest {
  private static final String SENTENCE = "Der Hund bellt, und die Nachbarin ruft uns an. ";

  private static ChromeDriver browser;
  private static Site site;

  @BeforeAll
  static void start() throws IOException {
    browser = Chromium.start();
    site = Serving.start(null);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.quit();
      site.close();
    }
  }

  @BeforeEach
  void useADesktop() {
    resize(1200);
  }

  @Test
  void showsAWordAsItIsTypedAndLinksItsParts() {
    open("");
    find("examples", "Staubecken");
    type("Haustüren");
    assertThat(texts("#tree .leaf .word")).containsExactly("Haus", "Tür");
    assertThat(texts("#ranking .share").get(0)).endsWith(" %");
    assertThat(browser.getCurrentUrl()).endsWith("?word=Haust%C3%BCren");

    find("tree", "Haus").click();
    find("paradigm", "Häusern");
    find("family", "häuslich");
    find("measures", "morphemes");

    browser.navigate().back();
    find("segments", "Haustüren");
  }

  @Test
  void onlyAClassThatWasPickedHoldsForTheNextWord() {
    open("?word=Häusern&pos=NOUN");
    find("segments", "Häusern");
    type("aufgegeben");
    assertThat(texts("#facts .tag")).containsExactly("verb", "past participle");

    type("Häusern");
    find("family", "Häuschen").click();
    find("segments", "Häuschen");
    type("aufgegeben");
    assertThat(texts("#facts .tag")).containsExactly("verb", "past participle");

    find("pos", "noun").click();
    type("laufen");
    assertThat(texts("#facts .tag")).startsWith("noun");
  }

  @Test
  void eachTypedWordIsOneStepOfTheHistory() {
    open("");
    type("Baum");
    type("Haus");
    browser.navigate().back();
    find("segments", "Baum");
    assertThat(browser.findElement(By.id("word")).getDomProperty("value")).isEqualTo("Baum");
    browser.navigate().forward();
    find("segments", "Haus");
  }

  @Test
  void aLongTextSurvivesAReloadWithItsWordAndReading() {
    open("");
    find("examples", "Staubecken");
    browser.executeScript("word.value = arguments[0]", SENTENCE.repeat(100) + "Er weiß es.");
    browser.findElement(By.id("word")).sendKeys(Keys.ENTER);
    find("text", "wissen").click();
    find("ranking", "adjective").click();
    find("facts", "adjective");

    browser.navigate().refresh();
    find("facts", "adjective");
    find("text", "wissen");
    assertThat(texts("#text [aria-pressed=true] .word")).containsExactly("weiß");
    assertThat(texts("#text button")).hasSize(903);
    assertThat(script("text.firstChild.dataset.more")).isEqualTo("above");
  }

  @Test
  void aLinkKeepsItsLexemeAndTheFocus() {
    open("?word=weißer&as=ADJ&lemma=weiß");
    find("paradigm", "weißer");
    browser.findElement(By.linkText("weiß")).sendKeys(Keys.ENTER);
    find("segments", "weiß");
    assertThat(texts("#facts > *")).startsWith("weiß", "adjective");
    assertThat(script("document.activeElement.id")).isEqualTo("readings-card");

    type("wissen");
    find("paradigm", "wusste");
    browser.findElement(By.linkText("weiß")).click();
    find("segments", "weiß");
    assertThat(texts("#facts > *")).startsWith("wissen", "verb");
    assertThat(
            browser.findElement(By.xpath("//*[contains(@class, 'typed')][.='weiß']")).isDisplayed())
        .isTrue();
  }

  @Test
  void foldsUnlikelyReadingsAway() {
    open("?word=Staubecken");
    find("segments", "Staubecken");
    assertThat(texts("#ranking .share")).doesNotContain("< 0.1 %");
    browser.findElement(By.cssSelector("#ranking summary")).click();
    assertThat(texts("#ranking .share")).contains("< 0.1 %");
  }

  @Test
  void showsTheWholeFormsThatInflectGives() {
    for (String noun : List.of("Kiefer", "Haustürschlüssel")) {
      open("?pos=NOUN&word=" + noun);
      find("paradigm", noun + "n");
      List<Paradigm> paradigms = Wortbaum.german().inflect(noun, Pos.NOUN);
      assertThat(texts("#paradigm table")).hasSameSizeAs(paradigms);
      assertThat(texts("#paradigm td .word"))
          .containsExactlyInAnyOrderElementsOf(
              paradigms.stream().flatMap(it -> it.forms().stream()).map(WordForm::text).toList());
    }
  }

  @Test
  void showsASentencesWordsAndOnAClickTheirTrees() {
    open("?word=Sie+ruft+im+%3Cb%3EHaus+an.");
    find("text", "particle of ruft").click();
    find("segments", "ruft");
    assertThat(texts("#text [aria-pressed=true] .word")).containsExactly("ruft", "an");
    assertThat(texts("#tree .leaf .word")).containsExactly("an", "rufen");
    assertThat(texts("#text .word"))
        .containsExactly("Sie", "ruft", "in", "dem", "<", "b", ">", "Haus", "an", ".");

    find("tree", "rufen").click();
    find("segments", "rufen");
    assertThat(texts("#text")).isEmpty();
  }

  @Test
  void showsMarkupAsText() {
    open("?word=%3Cb%3EHaus%3C/b%3E&why=1");
    find("segments", "<b>Haus</b>");
    browser.findElement(By.cssSelector("#scores summary"));
    assertThat(script("document.querySelector('b')")).isNull();
  }

  @Test
  void foldsALargeFamilyAndMakesItOneStopOfTab() {
    open("?word=Übersetzung");
    WebElement own = browser.findElement(By.cssSelector("#family [aria-current]"));
    assertThat(texts("#family a"))
        .startsWith("setzen", "übersetzen", "Übersetzung")
        .hasSizeLessThan(20);
    assertThat(texts("#family [tabindex='0']")).containsExactly("Übersetzung");

    own.sendKeys(Keys.ARROW_UP);
    assertThat(script("document.activeElement.textContent")).isEqualTo("übersetzen");
    new Actions(browser).sendKeys(Keys.END, Keys.ENTER).perform();
    assertThat(texts("#family a")).hasSizeGreaterThan(30);
    assertThat(texts("#family :focus")).hasSize(1).isEqualTo(texts("#family [tabindex='0']"));
  }

  @Test
  void givesTheChosenTreeAway(@TempDir Path folder) throws IOException {
    open("?word=umfahren&as=VERB&tree=(V+(Part+um)+(V+fahren))");
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    browser.setPermission("clipboard-read", "granted");
    browser.setPermission("clipboard-write", "granted");
    find("export", "Copy brackets").click();
    find("exported", "The brackets are copied.");
    assertThat(script("navigator.clipboard.readText()")).isEqualTo("(V (Part um) (V fahren))");

    script("navigator.clipboard.writeText = undefined");
    find("export", "Copy LaTeX").click();
    assertThat(browser.findElement(By.tagName("textarea")).getDomProperty("value"))
        .contains("\\begin{forest}", "[{Part\\\\\\textit{um}}]");

    assertThat(new String(saved("SVG", folder), UTF_8)).startsWith("<svg").contains(">Part</text>");
    assertThat(saved("PNG", folder)).startsWith(0x89, 'P', 'N', 'G');
  }

  @Test
  void explainsOnRequestInTheChosenLanguage() {
    open("?word=unlockable");
    find("lang", "English").click();
    find("tree", "lock");
    assertThat(texts("#verdict")).isEmpty();
    find("reasons-card", "Why this tree?").click();
    find("deciders", "The greatest differences");

    browser.navigate().refresh();
    find("deciders", "The greatest differences");
    assertThat(texts("#verdict").get(0)).startsWith("This reading scores");
    type("mice");
    find("facts", "mouse").click();
    find("segments", "mouse");
    assertThat(browser.getCurrentUrl()).contains("lang=en");
  }

  @Test
  void showsNothingOldWhileItWaitsOrHasFailedAndRetriesOnEnter() {
    open("?word=Haus");
    find("paradigm", "Häusern");
    find("family", "häuslich");
    find("measures", "morphemes");
    browser.executeScript("window.realFetch = fetch; window.fetch = () => new Promise(() => {})");
    WebElement word = browser.findElement(By.id("word"));
    word.sendKeys(Keys.chord(Keys.CONTROL, "a"), "Baum");
    find("measures-card", "Loading…");
    assertThat(texts("#result").get(0)).contains("Loading…").doesNotContain("Haus", "letters");

    browser.executeScript("window.fetch = () => Promise.reject(new TypeError())");
    word.sendKeys(Keys.ENTER);
    find("readings-card", "Try again");
    assertThat(texts("#result")).containsExactly("The server does not answer. Try again");

    browser.executeScript("window.fetch = realFetch");
    word.sendKeys(Keys.ENTER);
    find("paradigm", "Bäumen");
  }

  @Test
  void fitsAPhone() {
    resize(360);
    open("?word=Rindfleischetikettierungsüberwachungsaufgabe");
    browser.findElement(By.cssSelector("#paradigm .endings"));
    assertThat(texts("#paradigm td .word")).contains("en");
    assertThat(browser.findElement(By.id("tree")).getDomAttribute("class")).contains("outline");
    assertThat(script("tree.scrollWidth - tree.clientWidth")).isEqualTo(0L);
    assertThat((Long) script("document.documentElement.scrollWidth")).isLessThanOrEqualTo(360);

    open("?word=Hubschrauberlandeplatz");
    browser.findElement(By.cssSelector("#paradigm [data-more=right]"));
    open("?word=" + SENTENCE.repeat(5));
    browser.findElement(By.cssSelector("#text [data-more=below]"));
  }

  private static void open(String address) {
    browser.get(site.address() + address);
  }

  private static void resize(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Types over the last word, and waits for the new one. */
  private static void type(String word) {
    browser.findElement(By.cssSelector("#result:not([hidden]), #examples a"));
    browser.findElement(By.id("word")).sendKeys(Keys.chord(Keys.CONTROL, "a"), word);
    find("segments", word);
  }

  /** The browser gives a download its name only when it is whole. */
  private static byte[] saved(String format, Path folder) throws IOException {
    Path file = folder.resolve("umfahren." + format.toLowerCase(Locale.ROOT));
    find("export", "Save " + format).click();
    find("exported", "Saved as " + file.getFileName() + ".");
    for (int tries = 0; tries < 600 && !Files.exists(file); tries++) {
      new Actions(browser).pause(50).perform();
    }
    return Files.readAllBytes(file);
  }

  /** Waits for the text to appear in the element, and returns what holds it. */
  private static WebElement find(String id, String text) {
    String shown = "[not(ancestor-or-self::*[@hidden])]";
    List<WebElement> found =
        browser.findElements(
            By.xpath("//*[@id='" + id + "']/descendant-or-self::*[.='" + text + "']" + shown));
    assertThat(found).as("'%s' in #%s", text, id).isNotEmpty();
    return found.get(found.size() - 1);
  }

  /** What can be read in the elements that are shown just now. */
  private static List<String> texts(String selector) {
    String all = "[...document.querySelectorAll(arguments[0])]";
    Object texts =
        browser.executeScript(
            "return " + all + ".filter(it => it.checkVisibility()).map(it => it.innerText)",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  private static Object script(String expression) {
    return browser.executeScript("return " + expression);
  }
}
