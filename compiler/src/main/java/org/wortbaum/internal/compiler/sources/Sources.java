package org.wortbaum.internal.compiler.sources;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.families.Evidence;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.treebank.Sample;

/**
 * What a language's outside dictionaries give.
 *
 * @param attested hands over each attested form with its frequency class, from 1 to 22
 * @param usages how the attested forms use each string
 * @param frequency a form's frequency class, or zero
 * @param report lines on how well the import went
 * @param evidence what judges the links of word families, given the parser
 * @param settled trees that the dictionaries prove, which our own lists overrule
 * @param samples generated trees to train on
 */
public record Sources(
    Lexicon lexicon,
    Consumer<ObjIntConsumer<String>> attested,
    Supplier<WordTable> usages,
    ToIntFunction<String> frequency,
    List<String> report,
    Function<Engine, Evidence> evidence,
    List<Sample> settled,
    List<Sample> samples) {}
