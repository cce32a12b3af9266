package dev.reword.grammar.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.text.Text;
import edu.emory.mathcs.nlp.component.pos.POSTagger;
import edu.emory.mathcs.nlp.component.template.node.NLPNode;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TaggingModelTest {
  private static final POSTagger<NLPNode> ORACLE =
      Nlp4jComponents.withoutWeights(TaggingModel.NAME);

  static {
    // With a power of two as the unit, NLP4J's floats are exact, so ties fall the same way.
    Weights.install(
        ORACLE, new FlatHashTable(ModelFiles.open(TaggingModel.NAME + Weights.TABLE)), 0x1p-7f);
  }

  @Property(tries = 3000)
  void givesTheTagsThatNlp4jGives(@ForAll("sentences") List<String> words) {
    NLPNode[] nodes = Nlp4jComponents.nodes(words);
    ORACLE.process(nodes);

    assertThat(TaggingModel.shared().tag(words))
        .isEqualTo(Stream.of(nodes).skip(1).map(NLPNode::getPartOfSpeechTag).toList());
  }

  @Property
  void joinsKeysAsStringsJoin(@ForAll String first, @ForAll String second) {
    assertThat(FeatureHash.of(first).and(FeatureHash.of(second)))
        .isEqualTo(FeatureHash.of(first + "_" + second));
  }

  @Provide
  Arbitrary<List<String>> sentences() {
    Arbitrary<String> common =
        Arbitraries.of(
            Text.wordSet(
                """
                the The a of to that as is was have been not n't 's she her I will can more up about
                time flies like an arrow saw building Building use used records present light back
                London IBM iPhone McCoy U.S. e-mail 3 1,000 3.5 $ 20% 1990s , . ? ! " ( ) - -- ...
                www.example.org notes.txt zip a_b café Élan
                """));
    Arbitrary<String> odd =
        Arbitraries.strings().withChars("aeinrstgdyABS019.-_'/$é—").ofMinLength(1).ofMaxLength(8);
    return Arbitraries.oneOf(common, common, common, odd).list().ofMinSize(1).ofMaxSize(14);
  }
}
