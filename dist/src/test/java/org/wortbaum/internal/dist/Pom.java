package org.wortbaum.internal.dist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The Maven module in a folder, as its pom describes it. */
record Pom(Path folder) {
  static final Pom ROOT = new Pom(Path.of(".."));

  /** Lists the modules below this one at any depth, with those of the profiles last. */
  List<Pom> modules() {
    List<Pom> modules = new ArrayList<>();
    for (String path : select("//*[name()='module']")) {
      Pom module = new Pom(folder.resolve(path));
      modules.add(module);
      modules.addAll(module.modules());
    }
    return modules;
  }

  String artifact() {
    return select("/*/*[name()='artifactId']").get(0);
  }

  /** Lists the artifacts of our own that this module names as dependencies. */
  List<String> dependencies() {
    return select(
        "//*[name()='dependency'][*[name()='groupId']='org.wortbaum']/*[name()='artifactId']");
  }

  private List<String> select(String path) {
    InputSource pom = new InputSource(folder.resolve("pom.xml").toUri().toString());
    try {
      NodeList nodes =
          (NodeList)
              XPathFactory.newInstance().newXPath().evaluate(path, pom, XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> nodes.item(i).getTextContent())
          .toList();
    } catch (XPathExpressionException e) {
      throw new IllegalStateException("cannot read the pom in " + folder, e);
    }
  }
}
