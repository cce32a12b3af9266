package dev.reword.core.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Block;
import dev.reword.core.document.Run;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageDetectorTest {
  private final LanguageDetector detector = new LanguageDetector(JvmPlatform.INSTANCE);

  private static Run runOf(String text) {
    return new Run(Block.plain(text), 0, text.length(), new Span(0, text.length()));
  }

  private boolean isEnglishAt(String text, String word) {
    return detector.isEnglishAt(runOf(text), text.indexOf(word));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Voy a casa.",
        "Va a comenzar.",
        "Vamos a comenzar.",
        "El color del mar",
        "EL COLOR DEL MAR",
        "El color rojo",
        "Por favor.",
        "Vou a Lisboa amanhã.",
        "Ele começou a falar.",
        "Il a fini.",
        "Elle a un problème.",
        "Le centre de la ville",
        "Paul a mangé une pomme.",
        "J'ai un chat.",
        "Vado a Roma.",
        "Andiamo a mangiare.",
        "Vaig a casa.",
        "El a mers acasă.",
        "Ich komme her.",
        "Ich denke an Berlin.",
        "Komm her!",
        "Er kommt an.",
        "Die Katze hat keinen Hunger.",
        "Dat is een goed idee.",
        "Jeg er her.",
        "Han kommer hem.",
        "To jest kot a to pies.",
        "Já a ty jsme tady.",
        "Ez a ház szép.",
        "Her gün eve gidiyorum.",
        "Hän on kotona.",
        "Saya suka warna ini.",
        "Это color схема",
        "これは color です",
        "这是一个 color 设置",
        "Tôi thích màu này."
      })
  void knowsShortSentencesOfOtherLanguages(String sentence) {
    assertThat(detector.isEnglishAt(runOf(sentence), 0)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a pear",
        "Color",
        "Color options",
        "Favorite colors",
        "Gray",
        "Ten thousand pounds!",
        "Comment element factory",
        "Per user color",
        "A de facto color standard",
        "Color à la Monet",
        "The café has a lovely color.",
        "Chili con carne flavor",
        "El Niño color map",
        "Colors of Rio de Janeiro",
        "Los Angeles theater guide",
        "Ludwig van Beethoven in color",
        "Her schadenfreude was a color of its own.",
        "It has a certain je ne sais quoi.",
        "Color (日本語の設定)",
        "The word 東京 has no color.",
        "Set α and β to a color.",
        "du -a /usr/bin os.path",
        "DES and OS color",
        "Die in a fire",
        "a façade",
        "Crème brûlée flavor",
        "Audio, video, camera",
        "José García, São Paulo: color"
      })
  void takesForeignWordsNamesAndFragmentsForEnglish(String sentence) {
    assertThat(detector.isEnglishAt(runOf(sentence), 0)).isTrue();
  }

  @Test
  void judgesEachSentenceAlone() {
    String text = "El color del mar es azul. The color of the sea is blue.";
    assertThat(isEnglishAt(text, "mar")).isFalse();
    assertThat(isEnglishAt(text, "sea")).isTrue();
  }

  @Test
  void judgesAQuotationApartFromItsSentence() {
    String text = "She said \"voy a casa con mis amigos\" and left.";
    assertThat(isEnglishAt(text, "casa")).isFalse();
    assertThat(isEnglishAt(text, "left")).isTrue();
    assertThat(isEnglishAt("Ella dijo que era «the color of money» y se fue.", "color")).isTrue();
    assertThat(isEnglishAt("Ella dijo que era «color» y se fue.", "color")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Voy a casa. ", "voy a casa ", "(voy a casa) "})
  void answersForEveryPlaceOfAHugeParagraph(String piece) {
    Run run = runOf(piece.repeat(50_000));
    for (int at = 1; at < run.end(); at += piece.length()) {
      assertThat(detector.isEnglishAt(run, at)).isFalse();
    }
  }
}
