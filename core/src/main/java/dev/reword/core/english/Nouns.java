package dev.reword.core.english;

import dev.reword.core.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The plurals of lower-case nouns. */
final class Nouns {
  static final Set<String> SAME_IN_PLURAL =
      Text.wordSet(
          """
          sheep deer fish moose swine bison salmon trout aircraft spacecraft offspring series
          species means headquarters crossroads chassis corps news information equipment furniture
          luggage advice software hardware feedback people police cattle data media staff
          """);

  static final Map<String, String> IRREGULAR_WORDS =
      Endings.pairs(
          """
          person/people ox/oxen louse/lice quiz/quizzes criterion/criteria phenomenon/phenomena
          bacterium/bacteria datum/data medium/media curriculum/curricula stratum/strata
          erratum/errata addendum/addenda alumnus/alumni cactus/cacti fungus/fungi nucleus/nuclei
          radius/radii stimulus/stimuli corpus/corpora genus/genera larva/larvae alga/algae
          vertebra/vertebrae matrix/matrices vertex/vertices appendix/appendices axis/axes
          """);

  static final Map<String, String> IRREGULAR_ENDINGS =
      Endings.pairs(
          """
          child/children man/men foot/feet tooth/teeth goose/geese mouse/mice knife/knives
          wife/wives life/lives leaf/leaves loaf/loaves thief/thieves half/halves calf/calves
          elf/elves wolf/wolves scarf/scarves hoof/hooves sis/ses
          """);

  /** Words that only look as if they had an irregular or a hissing ending. */
  private static final Set<String> PLAIN_S =
      Text.wordSet(
          """
          human german roman shaman talisman caiman ottoman mongoose lowlife stomach epoch monarch
          patriarch matriarch oligarch tech czech
          """);

  /** Plurals that are recognised but never written. */
  private static final Map<String, String> OTHER_PLURALS =
      Endings.pairs(
          """
          person/persons index/indices appendix/appendixes matrix/matrixes cactus/cactuses
          medium/mediums formula/formulae antenna/antennae schema/schemata
          """);

  private Nouns() {}

  /** The plural to write, then any others in use. */
  static List<String> plurals(String noun) {
    String other = OTHER_PLURALS.get(noun);
    return other == null ? List.of(plural(noun)) : List.of(plural(noun), other);
  }

  private static String plural(String noun) {
    if (SAME_IN_PLURAL.contains(noun)) {
      return noun;
    }
    String irregular = IRREGULAR_WORDS.get(noun);
    if (irregular != null) {
      return irregular;
    }
    if (PLAIN_S.contains(noun)) {
      return noun + "s";
    }
    for (Map.Entry<String, String> ending : IRREGULAR_ENDINGS.entrySet()) {
      if (noun.endsWith(ending.getKey())) {
        return Endings.cut(noun, ending.getKey().length()) + ending.getValue();
      }
    }
    return Endings.withS(noun);
  }
}
