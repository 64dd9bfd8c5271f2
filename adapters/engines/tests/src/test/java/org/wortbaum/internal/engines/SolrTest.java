package org.wortbaum.internal.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wortbaum.internal.engines.Shop.TEXTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Embedded Solr, which opens no port, with the manual's field type and with the bare filter. */
class SolrTest {
  private static final String CONFIG =
      """
      <config>
        <luceneMatchVersion>LATEST</luceneMatchVersion>
        <schemaFactory class="ClassicIndexSchemaFactory"/>
        <requestHandler name="/select" class="solr.SearchHandler"/>
      </config>
      """;

  private static final String SCHEMA =
      """
      <schema name="shop" version="1.7">
        %s
        <fieldType name="plain" class="solr.TextField">
          <analyzer>
            <tokenizer name="standard"/>
            <filter name="wortbaum" lexicon="words.tsv"/>
            <filter name="lowercase"/>
          </analyzer>
        </fieldType>
        <fieldType name="string" class="solr.StrField"/>
        <field name="id" type="string"/>
        <field name="text" type="text_de"/>
        <field name="title" type="text_de"/>
        <field name="plain" type="plain"/>
        <uniqueKey>id</uniqueKey>
      </schema>
      """;

  private static EmbeddedSolrServer solr;

  @BeforeAll
  static void index(@TempDir Path home) throws Exception {
    Path conf = Files.createDirectories(home.resolve("shop/conf"));
    Files.writeString(home.resolve("solr.xml"), "<solr/>");
    Files.writeString(home.resolve("shop/core.properties"), "name=shop");
    Files.writeString(conf.resolve("solrconfig.xml"), CONFIG);
    Files.writeString(
        conf.resolve("schema.xml"), SCHEMA.formatted(Manual.block("xml", "fieldType")));
    Files.writeString(conf.resolve("words.tsv"), "Zorb\tNOUN\tmasc:gen-s:pl-en\n");
    Files.writeString(conf.resolve("whole.txt"), "Hochzeit\n");
    Files.write(conf.resolve("synonyms.txt"), Shop.SYNONYMS);

    solr = new EmbeddedSolrServer(home, "shop");
    for (int i = 0; i < TEXTS.size(); i++) {
      solr.add(new SolrInputDocument("id", "" + i, "text", TEXTS.get(i), "plain", TEXTS.get(i)));
    }
    for (Map.Entry<String, String> product : Catalogue.products().entrySet()) {
      solr.add(new SolrInputDocument("id", product.getKey(), "title", product.getValue()));
    }
    solr.commit();
  }

  @AfterAll
  static void close() throws IOException {
    solr.close();
  }

  @Test
  void searches() throws Exception {
    assertThat(hits("text:Schlüssel")).containsExactly(0);
    assertThat(hits("text:Sommerkleid")).containsExactly(1, 7);
    assertThat(hits("text:schrauben")).containsExactly(3, 7);
    assertThat(hits("text:Zeit")).containsExactly(7);
    assertThat(hits("text:Haustürschl*")).containsExactly(0);
    assertThat(hits("plain:Zorb")).containsExactly(6);
  }

  @Test
  void findsSynonyms() throws Exception {
    assertThat(hits("text:PKWs")).containsExactly(4, 5, 7);
    assertThat(hits("text:Autobahn")).containsExactly(4);
    assertThat(hits("text:\"das Auto parkt\"")).containsExactly(5);
  }

  @Test
  void aPhraseFindsItsOwnDocument() throws Exception {
    for (int i = 0; i < TEXTS.size(); i++) {
      for (String tail : Shop.tails(TEXTS.get(i))) {
        assertThat(hits("+text:\"" + tail + "\" +plain:\"" + tail + "\"")).as(tail).contains(i);
      }
    }
  }

  @Test
  void phraseFieldsTakeALongQuery() throws Exception {
    for (String tail : Shop.tails(TEXTS.get(7))) {
      ModifiableSolrParams query = query(tail);
      query.set("defType", "edismax").set("q.op", "AND").set("qf", "text plain");
      query.set("pf", "text plain").set("pf2", "text plain");
      assertThat(hits(query)).as(tail).containsExactly(7);
    }
  }

  @Test
  void highlightsAPart() throws Exception {
    ModifiableSolrParams query = query("text:Türen").set("hl", true).set("hl.fl", "text");
    assertThat(solr.query(query).getHighlighting().get("0").get("text"))
        .containsExactly("Der Haus<em>tür</em>schlüssel fehlt");
  }

  @Test
  void findsTheRightProducts() throws Exception {
    for (Catalogue.Search search : Catalogue.searches()) {
      // The options are those of the other engines.
      if (search.options().isEmpty()) {
        ModifiableSolrParams query = query(search.words());
        query.set("defType", "edismax").set("q.op", "AND").set("qf", "title");
        List<Object> hits =
            solr.query(query).getResults().stream().map(hit -> hit.get("id")).toList();
        assertThat(hits).as(search.words()).containsExactlyInAnyOrderElementsOf(search.hits());
        assertThat(hits).as(search.words()).first().isIn(search.best());
      }
    }
  }

  private static ModifiableSolrParams query(String text) {
    return new ModifiableSolrParams().set("q", text);
  }

  private static List<Integer> hits(String query) throws Exception {
    return hits(query(query));
  }

  private static List<Integer> hits(ModifiableSolrParams query) throws Exception {
    return solr.query(query).getResults().stream()
        .map(hit -> Integer.valueOf((String) hit.get("id")))
        .sorted()
        .toList();
  }
}
