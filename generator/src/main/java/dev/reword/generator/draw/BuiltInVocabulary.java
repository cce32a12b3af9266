package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.TermFeatures;
import dev.reword.generator.settings.GeneratorSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The words that serve where a lexicon has none. The lists are model-labelled. */
final class BuiltInVocabulary {
  private static final TermFeatures UNCOUNTABLE =
      new TermFeatures(false, null, 3, null, Map.of(), Map.of("countable", "false"));
  private static final TermFeatures COUNTABLE =
      new TermFeatures(true, null, 3, null, Map.of(), Map.of("countable", "true"));

  private static final String COUNTABLE_NOUNS =
      """
      actor acorn album anchor angel apple archer architect artist attic author badger baker balloon
      banker barn basket beacon beetle bell bicycle biscuit blanket boat bottle box bridge bucket
      button cabin camel candle canoe captain carpet castle cellar chapel child chimney circus city
      clerk cliff clock cloud clown coach comet compass cottage cousin crow crown curtain dancer
      dentist desert diary doctor dolphin donkey dragon drum eagle editor elephant engine engineer
      envelope falcon farmer feather fence ferry fiddle flag flute forest fountain fox garden giant
      glacier goat goose guest guitar hammer harbor harp hat hedge heir helmet hermit hero heron hill
      horse hourglass idea igloo inventor island jacket jar judge jungle kettle key king kite knife
      knight ladder lake lamp lantern lawyer leaf lemon letter library lighthouse lion lizard machine
      magnet map market meadow merchant mirror monk monkey moth mountain mouse museum napkin needle
      neighbor nurse ocean octopus onion orchard orchestra ostrich otter oven owl painter palace
      parrot pebble pencil penguin piano pilot pirate planet poem poet pond potato puppet puzzle
      queen rabbit raven ribbon riddle river robot rocket saddle sailor scholar shadow ship singer
      spider spoon squirrel statue story stranger student tailor teacher teapot tent theory thief
      tiger tower train traveler trumpet tunnel turtle umbrella uncle unicorn uniform valley village
      violin volcano wagon walrus whale wheel window wizard wolf woman zebra
      """;
  private static final String UNCOUNTABLE_NOUNS =
      "advice butter courage dust equipment fog furniture gravel honey luggage machinery moonlight music patience rice silence smoke thunder wisdom wool";
  private static final String TRANSITIVE_VERBS =
      """
      admire amuse approach arrange avoid borrow bring build bury carry catch chase choose collect
      comfort copy defend deliver describe discover disturb draw embrace examine fetch find follow
      forgive greet guard guide hide hold ignore imitate inspect invent invite lift measure mend
      paint persuade polish praise protect pull push question repair rescue reveal seek sell shake
      steal study summon surround take teach tickle touch visit watch weigh welcome wrap
      """;
  private static final String INTRANSITIVE_VERBS =
      """
      arrive blush collapse complain crawl dance depart disappear doze drift emerge fade fall float
      frown giggle glow grumble hesitate hum hurry kneel laugh linger listen march pause rise shine
      shiver sigh sleep smile sneeze sparkle stumble swim tremble vanish wait wander whistle yawn
      """;
  private static final String ADJECTIVES =
      """
      amber ancient anxious awkward bitter bold brave bright brisk busy calm careful cheerful clever
      clumsy cold cozy crimson crooked curious damp dark delicate distant dusty eager elegant empty
      enormous faint faithful famous fierce foolish fragile frozen gentle gloomy golden graceful
      grand green grumpy handsome heavy hidden hollow honest humble hungry icy idle jolly keen lazy
      lively lonely loud loyal lucky mellow mighty modest muddy mysterious narrow nervous nimble noble
      noisy odd old ordinary pale patient peculiar plain polite proud purple quiet rare restless
      rough rusty scarlet secret shiny shy silent silver sleepy slender solemn splendid steady strange
      stubborn sturdy swift tidy timid tiny unusual useful vast warm weary wild wise young
      """;
  private static final String ADVERBS =
      """
      abruptly anxiously boldly bravely briefly briskly calmly carefully cautiously cheerfully
      clumsily eagerly easily fiercely fondly gently gladly gracefully happily hastily honestly idly
      kindly lazily loudly merrily nervously oddly openly patiently politely promptly proudly quickly
      quietly reluctantly secretly shyly silently slowly softly solemnly steadily suddenly wearily
      """;
  private static final String PREPOSITIONS =
      "above across against around behind below beneath beside beyond by inside near outside past under with without";

  private static final Map<PartOfSpeech, List<LexiconTerm>> BY_POS =
      Map.of(
          PartOfSpeech.NOUN,
              concat(
                  terms(COUNTABLE_NOUNS, PartOfSpeech.NOUN, COUNTABLE),
                  terms(UNCOUNTABLE_NOUNS, PartOfSpeech.NOUN, UNCOUNTABLE)),
          PartOfSpeech.VERB,
              concat(
                  terms(TRANSITIVE_VERBS, PartOfSpeech.VERB, verb(true)),
                  terms(INTRANSITIVE_VERBS, PartOfSpeech.VERB, verb(false))),
          PartOfSpeech.ADJ, terms(ADJECTIVES, PartOfSpeech.ADJ, TermFeatures.NONE),
          PartOfSpeech.ADV, terms(ADVERBS, PartOfSpeech.ADV, TermFeatures.NONE),
          PartOfSpeech.PREP, terms(PREPOSITIONS, PartOfSpeech.PREP, TermFeatures.NONE));

  private BuiltInVocabulary() {}

  static List<LexiconTerm> of(PartOfSpeech pos, GeneratorSettings settings) {
    String setting =
        Map.of(
                PartOfSpeech.DET,
                "determiners",
                PartOfSpeech.CONJ,
                "coordinators",
                PartOfSpeech.INTJ,
                "interjections")
            .get(pos);
    return setting == null ? requireNonNull(BY_POS.get(pos)) : listed(settings.texts(setting), pos);
  }

  static List<LexiconTerm> listed(List<String> words, PartOfSpeech pos) {
    return words.stream()
        .map(
            word ->
                LexiconTerm.of(
                    word,
                    pos,
                    pos == PartOfSpeech.PRON ? pronoun(Text.lower(word)) : TermFeatures.NONE))
        .toList();
  }

  private static TermFeatures pronoun(String word) {
    int person = Map.of("i", 1, "we", 1, "you", 2, "ye", 2).getOrDefault(word, 3);
    boolean plural = List.of("we", "they", "these", "those").contains(word);
    return new TermFeatures(
        null,
        plural ? TermFeatures.GrammaticalNumber.PLURAL : TermFeatures.GrammaticalNumber.SINGULAR,
        person,
        null,
        Map.of(),
        Map.of());
  }

  private static TermFeatures verb(boolean transitive) {
    return new TermFeatures(
        null, null, 3, transitive, Map.of(), Map.of("transitive", String.valueOf(transitive)));
  }

  private static List<LexiconTerm> terms(String list, PartOfSpeech pos, TermFeatures features) {
    return Text.wordSet(list).stream().map(word -> LexiconTerm.of(word, pos, features)).toList();
  }

  private static List<LexiconTerm> concat(List<LexiconTerm> first, List<LexiconTerm> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
