package org.wortbaum.internal.cli.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.wortbaum.Node;
import org.wortbaum.Reading;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Probabilities;
import org.wortbaum.internal.cli.pictures.Illustration;
import org.wortbaum.internal.cli.pictures.Picture;
import org.wortbaum.internal.parser.trees.Nodes;

/** One picture of all trees. It is painted at the end, and its words must come from one thread. */
public final class PictureFormat extends Format {
  private final Picture picture;
  private final boolean ranked;
  private final boolean lemmas;
  private final List<Illustration> illustrations = new ArrayList<>();

  /** With {@code lemmas}, inner nodes show theirs. */
  public PictureFormat(Readings readings, Picture picture, boolean ranked, boolean lemmas) {
    super(readings);
    this.picture = picture;
    this.ranked = ranked;
    this.lemmas = lemmas;
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    if (illustrations.size() >= Picture.MAX_TREES) {
      throw Picture.tooMany();
    }
    super.answer(item, out);
  }

  @Override
  void write(Item item, List<Reading> readings, StringBuilder out) {
    if (illustrations.size() + readings.size() > Picture.MAX_TREES) {
      throw Picture.tooMany();
    }
    for (Reading reading : readings) {
      Node tree = reading.analysis().tree();
      illustrations.add(
          new Illustration(
              item.word() + (ranked ? ", " + Probabilities.percent(reading.probability()) : ""),
              lemmas ? Illustration.withLemmas(tree) : Nodes.toTree(tree)));
    }
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    if (illustrations.size() < Picture.MAX_TREES) {
      illustrations.add(new Illustration(Item.shortened(item.word()) + ": " + cause, null));
    }
  }

  @Override
  public void end(OutputStream out) throws IOException {
    out.write(picture.of(illustrations));
  }
}
