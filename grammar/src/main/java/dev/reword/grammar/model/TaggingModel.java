package dev.reword.grammar.model;

import static java.util.Objects.requireNonNull;

import edu.emory.mathcs.nlp.component.pos.POSTagger;
import edu.emory.mathcs.nlp.component.template.OnlineComponent;
import edu.emory.mathcs.nlp.component.template.node.NLPNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Gives Penn tags to the tokens of a sentence. Safe to share. */
public final class TaggingModel {
  static final String NAME = "tagger";
  static final String SHELL = ".ser";
  static final String WEIGHTS = ".bin";

  /** NLP4J's tokens are large, so an endless sentence is tagged in parts. */
  private static final int MOST_TOKENS_AT_ONCE = 2_000;

  private final Lexicon lexicon;
  private final POSTagger<NLPNode> tagger;

  private TaggingModel() {
    lexicon = new Lexicon(ByteBuffer.wrap(read(Lexicon.FILE)));
    tagger = load(NAME);
  }

  private static final class Holder {
    static final TaggingModel MODEL = new TaggingModel();
  }

  /** The one model of this JVM, loaded on the first call. */
  public static TaggingModel shared() {
    return Holder.MODEL;
  }

  public List<String> tag(List<String> words) {
    List<String> tags = new ArrayList<>(words.size());
    for (int first = 0; first < words.size(); first += MOST_TOKENS_AT_ONCE) {
      NLPNode[] nodes =
          nodes(words.subList(first, Math.min(words.size(), first + MOST_TOKENS_AT_ONCE)));
      tagger.process(nodes);
      for (int i = 1; i < nodes.length; i++) {
        tags.add(nodes[i].getPartOfSpeechTag());
      }
    }
    return tags;
  }

  /** A root, and then the words with what the lexicon knows of them. */
  NLPNode[] nodes(List<String> words) {
    NLPNode[] nodes = new NLPNode[words.size() + 1];
    nodes[0] = new NLPNode().toRoot();
    for (int i = 1; i < nodes.length; i++) {
      nodes[i] = new NLPNode(i, words.get(i - 1));
      lexicon.describe(nodes[i]);
    }
    return nodes;
  }

  /** Loads a converted component. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  static <T extends OnlineComponent<?, ?>> T load(String name) {
    T component = deserialise(new ByteArrayInputStream(read(name + SHELL)));
    Weights.install(component, ByteBuffer.wrap(read(name + WEIGHTS)));
    return component;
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

  private static byte[] read(String file) {
    try (InputStream in = TaggingModel.class.getResourceAsStream(file)) {
      return requireNonNull(in, "this build of Reword lacks the tagger's model").readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
