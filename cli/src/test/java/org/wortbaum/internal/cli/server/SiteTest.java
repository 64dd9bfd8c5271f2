package org.wortbaum.internal.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.cli.Run;
import org.wortbaum.internal.cli.labelling.Labelling;

class SiteTest {
  private static final String OWN = "Host: localhost";

  private Labelling labelling;
  private Site site;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    labelling = Labelling.open(folder.resolve("trees.txt"));
    site = Serving.start(labelling);
  }

  @AfterEach
  void stop() throws IOException {
    site.close();
    labelling.close();
  }

  @Test
  void givesTheRecordsOfTheCommandLine() throws IOException {
    String door = Run.of("parse", "--format", "jsonl", "--best", "2", "Haustür").out();
    assertThat(send("GET /api/parse?word=Haust%C3%BCr&best=2", "", OWN))
        .startsWith("200")
        .endsWith("\r\n\r\n" + door);
    assertThat(send("POST /api/parse?best=2", "{\"words\": [\"Haustür\", \"\"]}", OWN))
        .contains("[" + door.strip() + ",\n{\"word\":\"\",\"analyses\":[],\"error\":");
  }

  @Test
  void readsAText() throws IOException {
    String call =
        Run.of("parse", "--text", "--format", "jsonl", "Er ruft an.").out().lines().toList().get(1);
    assertThat(send("POST /api/text", "{\"text\": \"Er ruft an.\"}", OWN))
        .contains("{\"sentences\":[{\"start\":0,\"end\":11,\"tokens\":[{\"word\":\"Er\"", call);
    assertThat(send("GET /api/text?text=Er+ruft+an.", "", OWN)).contains(call);
    assertThat(send("GET /api/text?text=die+Freiheit&depth=compound", "", OWN))
        .startsWith("200")
        .doesNotContain("children");
    assertThat(send("GET /api/text", "", OWN)).startsWith("400").contains("'text' is missing");
    assertThat(send("POST /api/text", "{\"text\": 1}", OWN)).startsWith("400").contains("JSON");
    String tooLong = "{\"text\": \"" + "a".repeat(TextRoutes.MAX_CHARACTERS + 1) + "\"}";
    assertThat(send("POST /api/text", tooLong, OWN)).startsWith("413");
  }

  @Test
  void namesTheFaultOfABadCall() throws IOException {
    assertThat(send("GET /api/parse", "", OWN)).startsWith("400").contains("'word' is missing");
    assertThat(send("GET /api/parse?word=a&pos=N", "", OWN)).startsWith("400").contains("NOUN");
    assertThat(send("GET /api/parse?word=a&best=0", "", OWN)).startsWith("400");
    assertThat(send("GET /api/parse?word=%FC", "", OWN)).startsWith("400").contains("UTF-8");
    assertThat(send("POST /api/parse", "[1]", OWN)).startsWith("400").contains("must be JSON");
    assertThat(send("DELETE /api/parse", "", OWN)).startsWith("405").contains("GET, POST");
    assertThat(send("GET /page/smor-tags.txt", "", OWN)).startsWith("404");
  }

  @Test
  void servesTheFilesOfThePagesFolder() throws IOException {
    assertThat(send("GET /page/dom.js", "", OWN)).startsWith("200").contains("text/javascript");
    assertThat(send("GET /page/style.css", "", OWN)).startsWith("200").contains("text/css");
    assertThat(send("GET /page/absent.js", "", OWN)).startsWith("404");
    assertThat(send("POST /page/dom.js", "", OWN)).startsWith("405");
  }

  @Test
  void answersOnlyUnderItsOwnNames() throws IOException {
    assertThat(send("GET /", "", "Host: other.test")).startsWith("403");
    assertThat(send("GET /", "", "Host: localhost.other.test")).startsWith("403");
    assertThat(send("GET /", "", "Host: [::1]:80")).startsWith("200");
    assertThat(send("GET /", "", "Host: Words.test")).startsWith("200").contains("default-src");
  }

  @Test
  void refusesWritesFromOtherSites() throws IOException {
    String load = "POST /page/labelling/list?name=list";
    assertThat(send(load, "Haus", OWN, "Origin: http://other.test")).startsWith("403");
    assertThat(send(load, "Haus", OWN, "Origin: http://localhost:81")).startsWith("403");
    assertThat(send(load, "Haus", OWN, "Origin: null")).startsWith("403");
    assertThat(send(load, "Haus", OWN, "Sec-Fetch-Site: same-site")).startsWith("403");
    assertThat(labelling.listed()).isZero();
    assertThat(send(load, "Haus", OWN, "Origin: http://localhost")).startsWith("200");
    assertThat(labelling.listed()).isOne();
  }

  @Test
  void takesWritesThroughAProxyThatWasAllowed() throws IOException {
    String post = "POST /api/parse";
    assertThat(send(post, "[]", OWN, "Origin: https://words.test", "Sec-Fetch-Site: same-origin"))
        .startsWith("200");
    assertThat(send(post, "[]", OWN, "Origin: http://words.test:8443")).startsWith("200");
    assertThat(send(post, "[]", OWN, "Origin: https://words.test.other.test")).startsWith("403");
    assertThat(send(post, "[]", OWN, "Origin: https://words.test", "Sec-Fetch-Site: same-site"))
        .startsWith("403");
  }

  @Test
  void whatJettyRefusesIsJsonToo() throws IOException {
    String json = "\r\n\r\n{\"error\":\"";
    assertThat(send("GET /api/parse?word=" + "a".repeat(9000), "", OWN))
        .startsWith("414")
        .contains("application/json", json);
    assertThat(send("GET /%zz", "", OWN)).startsWith("400").contains(json);
    assertThat(send("PUT //api", "", OWN)).startsWith("400").contains(json);
    assertThat(send("GET /", "", OWN, "Cookie: " + "a".repeat(9000)))
        .startsWith("431")
        .contains(json);
  }

  @Test
  void aDoubledKeyDecidesOneWord() throws IOException {
    send("POST /page/labelling/list?name=list", "Haus\nDach\n", OWN);
    assertThat(send("POST /page/labelling/choose?word=Haus&tree=x", "", OWN)).startsWith("400");
    assertThat(send("POST /page/labelling/skip?word=Haus", "", OWN)).startsWith("200");
    assertThat(send("POST /page/labelling/skip?word=Haus", "", OWN)).startsWith("409");
    assertThat(labelling.current()).isEqualTo("Dach");
  }

  @Test
  void limitsRequests() throws IOException {
    int over = Gate.MAX_BODY + 1;
    String post = "POST /api/parse";
    assertThat(send(post, "", OWN, "Content-Length: " + over)).startsWith("413");
    String chunk = Integer.toHexString(over) + "\r\n" + " ".repeat(over) + "\r\n0\r\n\r\n";
    assertThat(send(post, chunk, OWN, "Transfer-Encoding: chunked")).startsWith("413");
    assertThat(send(post + "?best=1000", "[" + "\"a\",".repeat(10) + "\"a\"]", OWN))
        .startsWith("413")
        .contains("up to 10 words");
  }

  @Test
  void unfinishedRequestsKeepNobodyWaiting() throws IOException {
    String begun =
        "POST /api/parse HTTP/1.1\r\nConnection: close\r\n"
            + OWN
            + "\r\nContent-Length: 8\r\n\r\n[\"H";
    List<Socket> slow = new ArrayList<>();
    try {
      while (slow.size() < 50) {
        slow.add(new Socket("127.0.0.1", port()));
        slow.get(slow.size() - 1).getOutputStream().write(begun.getBytes(UTF_8));
      }
      assertThat(send("GET /api/parse?word=Haus", "", OWN)).startsWith("200");
      // Had the answer waited for one of them to be dropped, that one could not be finished.
      for (Socket socket : slow) {
        socket.getOutputStream().write("aus\"]".getBytes(UTF_8));
        assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
            .startsWith("HTTP/1.1 200");
      }
    } finally {
      for (Socket socket : slow) {
        socket.close();
      }
    }
  }

  @Test
  void aTakenPortGetsOneLine() {
    Run run = Run.of("serve", "--port", String.valueOf(port()));
    assertThat(run.err()).hasLineCount(1).contains("try another --port");
  }

  private int port() {
    return URI.create(site.address()).getPort();
  }

  /** The response from its status on. Java's own client would not send these headers. */
  private String send(String call, String body, String... headers) throws IOException {
    String head = call + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headers);
    if (!head.contains("Content-Length") && !head.contains("chunked")) {
      head += "\r\nContent-Length: " + body.getBytes(UTF_8).length;
    }
    try (Socket socket = new Socket("127.0.0.1", port())) {
      socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8).replaceFirst("\\S+ ", "");
    }
  }
}
