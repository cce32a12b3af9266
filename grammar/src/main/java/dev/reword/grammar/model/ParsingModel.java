package dev.reword.grammar.model;

import dev.reword.core.english.DependencyArc;
import dev.reword.core.text.Text;
import edu.emory.mathcs.nlp.component.dep.DEPParser;
import edu.emory.mathcs.nlp.component.morph.english.EnglishMorphAnalyzer;
import edu.emory.mathcs.nlp.component.template.node.NLPNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gives dependency labels to the tagged tokens of a sentence. Safe to share. */
public final class ParsingModel {
  static final String NAME = "parser";

  /** Parsing can take quadratic time, so an endless sentence is parsed in parts. */
  private static final int MOST_TOKENS_AT_ONCE = 250;

  private static final Set<String> ADJECTIVAL = Text.wordSet("JJ JJR JJS VBG VBN VBD AFX");

  private final DEPParser<NLPNode> parser = Nlp4jComponents.withoutWeights(NAME);

  /** The parser was trained on this analyser's lemmas. */
  private final EnglishMorphAnalyzer analyzer = new EnglishMorphAnalyzer();

  private ParsingModel() {
    Weights.install(parser, new FlatHashTable(ModelFiles.open(NAME + Weights.TABLE)));
  }

  private static final class Holder {
    static final ParsingModel MODEL = new ParsingModel();
  }

  /** The one model of this JVM, loaded on the first call. */
  public static ParsingModel shared() {
    return Holder.MODEL;
  }

  public List<DependencyArc> parse(List<String> words, List<String> tags) {
    List<DependencyArc> arcs = new ArrayList<>(words.size());
    for (int first = 0; first < words.size(); first += MOST_TOKENS_AT_ONCE) {
      NLPNode[] nodes =
          Nlp4jComponents.nodes(
              words.subList(first, Math.min(words.size(), first + MOST_TOKENS_AT_ONCE)));
      for (int i = 1; i < nodes.length; i++) {
        String tag = tags.get(first + i - 1);
        nodes[i].setPartOfSpeechTag(tag);
        nodes[i].setLemma(analyzer.lemmatize(nodes[i].getWordFormSimplified(), tag));
      }
      parser.process(nodes);
      for (int i = 1; i < nodes.length; i++) {
        NLPNode head = nodes[i].getDependencyHead();
        arcs.add(
            head == null || head.getID() == 0
                ? new DependencyArc(DependencyArc.NO_HEAD, "ROOT")
                : new DependencyArc(first + head.getID() - 1, labelOf(nodes[i])));
      }
    }
    return arcs;
  }

  /** The label as spaCy names it. */
  private static String labelOf(NLPNode node) {
    String label = node.getDependencyLabel();
    String tag = node.getPartOfSpeechTag();
    return switch (label) {
      case "qmod" -> "quantmod";
      case "discourse" -> "intj";
      case "nmod" -> tag.equals("CD") ? "nummod" : ADJECTIVAL.contains(tag) ? "amod" : label;
      default -> label;
    };
  }
}
