package org.wortbaum.internal.elasticsearch.stable;

import java.util.List;
import org.elasticsearch.plugin.settings.AnalysisSettings;
import org.elasticsearch.plugin.settings.ListSetting;
import org.elasticsearch.plugin.settings.StringSetting;

/** The engine hands over only the settings that are named here. An absent one is empty. */
@AnalysisSettings
public interface GivenSettings {
  @StringSetting(path = "depth", defaultValue = "")
  String depth();

  @StringSetting(path = "parts", defaultValue = "")
  String parts();

  @StringSetting(path = "keep_original", defaultValue = "")
  String keepOriginal();

  @StringSetting(path = "rivals", defaultValue = "")
  String rivals();

  @StringSetting(path = "graph", defaultValue = "")
  String graph();

  @StringSetting(path = "lang", defaultValue = "")
  String lang();

  @StringSetting(path = "updateable", defaultValue = "")
  String updateable();

  @StringSetting(path = "lexicon_path", defaultValue = "")
  String lexiconPath();

  @StringSetting(path = "keep_whole_path", defaultValue = "")
  String keepWholePath();

  @StringSetting(path = "stopwords_path", defaultValue = "")
  String stopwordsPath();

  @StringSetting(path = "synonyms_path", defaultValue = "")
  String synonymsPath();

  @ListSetting(path = "lexicon")
  List<String> lexicon();

  @ListSetting(path = "keep_whole")
  List<String> keepWhole();

  @ListSetting(path = "stopwords")
  List<String> stopwords();

  @ListSetting(path = "synonyms")
  List<String> synonyms();
}
