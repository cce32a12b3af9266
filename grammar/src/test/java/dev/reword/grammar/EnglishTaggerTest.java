package dev.reword.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.english.TaggedToken;
import dev.reword.core.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnglishTaggerTest {
  private static List<String> tags(String text, int offset) {
    return EnglishTagger.INSTANCE.read(text, new Span(0, text.length())).sentenceAt(offset).stream()
        .map(TaggedToken::tag)
        .toList();
  }

  @Test
  void tagsOnlyTheSentenceThatIsAskedFor() {
    assertThat(tags("It rained. She booked the dog’s book.", 15))
        .containsExactly("PRP", "VBD", "DT", "NN", "POS", "NN", ".");
  }

  @Test
  void doesNotTakeTheWordsOfATitleForNames() {
    assertThat(tags("Building a Small House", 0)).containsExactly("VBG", "DT", "JJ", "NN");
  }

  @Test
  void takesCodeForANoun() {
    assertThat(tags("Then \uFFFC returns a value.", 0).get(1)).startsWith("NN");
  }

  @Test
  void survivesAnEndlessWordAndAnEndlessSentence() {
    assertThat(tags("It is " + "a.1".repeat(5000), 0)).hasSize(3);
    assertThat(tags("cats and dogs ".repeat(2000), 0)).hasSize(6000);
  }
}
