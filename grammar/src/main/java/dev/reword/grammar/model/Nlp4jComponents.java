package dev.reword.grammar.model;

import edu.emory.mathcs.nlp.component.template.OnlineComponent;
import edu.emory.mathcs.nlp.component.template.node.NLPNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.LinkedHashSet;
import java.util.List;

/** Runs NLP4J's own code on the converted models. */
final class Nlp4jComponents {
  static final String SHELL = ".ser";

  private Nlp4jComponents() {}

  /** A component without its weights, which {@link Weights#install} gives back to it. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  static <T extends OnlineComponent<?, ?>> T withoutWeights(String name) {
    return deserialise(new ByteArrayInputStream(ModelFiles.read(name + SHELL)));
  }

  /** A root, and then the words with what the lexicon knows of them. */
  static NLPNode[] nodes(List<String> words) {
    NLPNode[] nodes = new NLPNode[words.size() + 1];
    nodes[0] = new NLPNode().toRoot();
    for (int i = 1; i < nodes.length; i++) {
      nodes[i] = new NLPNode(i, words.get(i - 1));
      TaggerDictionary.Entry entry =
          TaggingModel.shared().dictionary.entryOf(nodes[i].getWordFormSimplifiedLowercase());
      nodes[i].setAmbiguityClasses(entry.tags().isEmpty() ? null : entry.tags());
      nodes[i].setWordClusters(
          entry.clusters().isEmpty() ? null : new LinkedHashSet<>(entry.clusters()));
    }
    return nodes;
  }

  /** Reads one of NLP4J's own objects. It is never given anything but a resource of the build. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T deserialise(InputStream in) {
    try (ObjectInputStream objects = new ObjectInputStream(in)) {
      return (T) objects.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot read the tagger's model", e);
    }
  }
}
