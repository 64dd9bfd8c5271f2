package org.wortbaum.internal.wiktionary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A call such as <code>{{name|key=value}}</code>. Unnamed parameters are numbered from 1. */
record WikiTemplate(String name, Map<String, String> parameters) {
  /** The outermost templates of the text. */
  static List<WikiTemplate> all(String text) {
    List<WikiTemplate> templates = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    int braces = 0;
    int brackets = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.startsWith("{{", i)) {
        start = braces++ == 0 ? i + 2 : start;
        i++;
      } else if (braces > 0 && text.startsWith("}}", i)) {
        if (--braces == 0) {
          parts.add(text.substring(start, i));
          templates.add(of(parts));
          parts.clear();
          brackets = 0;
        }
        i++;
      } else if (braces > 0 && (text.startsWith("[[", i) || text.startsWith("]]", i))) {
        brackets += text.charAt(i++) == '[' ? 1 : -1;
      } else if (braces == 1 && brackets <= 0 && text.charAt(i) == '|') {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    return templates;
  }

  private static WikiTemplate of(List<String> parts) {
    Map<String, String> parameters = new LinkedHashMap<>();
    int unnamed = 0;
    for (String part : parts.subList(1, parts.size())) {
      int equals = part.indexOf('=');
      String key = equals < 0 ? String.valueOf(++unnamed) : part.substring(0, equals).strip();
      parameters.put(key, part.substring(equals + 1).strip());
    }
    return new WikiTemplate(parts.get(0).strip(), parameters);
  }

  String get(String key) {
    return parameters.getOrDefault(key, "");
  }
}
