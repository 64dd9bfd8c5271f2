package org.wortbaum.internal.parser.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.parser.stored.StoredAnswers;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.language.LanguageImage;

/** What the build compiles for one language, and its image holds. */
public record Bundle(Language language, FeatureWeights weights) {
  /** The image with all that parsing needs. */
  public static final String IMAGE = "parser.bin";

  /** A model file with the weights of the image, and with the PCFG. */
  public static final String MODEL = "default.model";

  /** The numbers under which models were trained before they held their own. */
  public static final String OLD_NUMBERS = "format-2-numbers.txt";

  public void write(OutputStream stream) {
    Image.Writer out = new Image.Writer(stream);
    language.write(out);

    out.numbers(weights.slots());
    int[] bits = new int[weights.values().length];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = Float.floatToIntBits(weights.values()[i]);
    }
    out.numbers(bits);
  }

  public static Bundle load(LanguageImage image) {
    try (InputStream stream = image.open(IMAGE, "parser")) {

      Image.Reader in = new Image.Reader(stream);
      return new Bundle(Language.read(in), weights(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FeatureWeights weights(Image.Reader in) {
    int[] slots = in.numbers();
    int[] bits = in.numbers();
    float[] values = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      values[i] = Float.intBitsToFloat(bits[i]);
    }
    return new FeatureWeights(slots, values);
  }

  public static Model model(LanguageImage image) {
    try (InputStream stream = image.open(MODEL, "treebank, and so no PCFG")) {
      return ModelFile.read(MODEL, stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Map<String, Double> oldNumbers(LanguageImage image) {
    Map<String, Double> numbers = Parameters.defaults().values();
    InputStream costs = image.find(OLD_NUMBERS);
    if (costs != null) {
      numbers.putAll(Parameters.values(TextFile.lines(OLD_NUMBERS, costs)));
    }
    return numbers;
  }

  static @Nullable StoredAnswers answers(LanguageImage image) {
    try (InputStream stream = image.findOwn(StoredAnswers.IMAGE)) {
      return stream == null ? null : new StoredAnswers(new Image.Reader(stream));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
