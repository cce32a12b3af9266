package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternTagsTest {
  private static String found(String pattern, String text) {
    return MatchPattern.compile(pattern).find(text, DocumentType.TEXT).stream()
        .map(PatternMatch::text)
        .collect(Collectors.joining(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      is | The shop's shut on Sundays. She's worried about it. | shop's;She's
      has | She's worried them. It's made progress. | She's;It's
      has | The train's just arrived. | train's
      is | The king's just cause won. | ~~
      am | I really ain't going. | ain't
      """)
  void readsContractions(String pattern, String text, String matches) {
    assertThat(found(pattern, text)).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      (#City+) | we flew from new york to toronto | new york;toronto
      (#Person) | ask claire to mark the audio jack | claire
      (#Country) | we ate turkey off china in france | france
      (#Month) | we may march in december | december
      (#Demonym) | a german car needs polish | german
      (#Person+) | We met Prince Ahmed and Jani K. Smith. | Prince Ahmed;Jani K. Smith
      (#FemaleName) | We met Aunt Brenda. | Brenda
      (#Honorific) | John Smith jr. lives in King Street. | jr
      (#Place+) | We swam in the River Thames and Lake Tahoe. | River Thames;Lake Tahoe
      (#Region) | It is hot in Phoenix, AZ in summer. | AZ
      (#City) | They flew to Wenzhou. | Wenzhou
      """)
  void findsNames(String pattern, String text, String matches) {
    assertThat(found(pattern, text)).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      (#Year) | The 1987 storm came in 1972 and 1974, before 1992. | 1987;1972;1974;1992
      (#Year) | A crowd of 2000 people picked 1987 apples with a 2048 bit key. | ~~
      (#Timezone+) | At 3pm Eastern Standard Time or GMT+2, it is standard time. | Eastern Standard Time;GMT+2
      (#Date+) | Come on the fifth of May. | fifth of May
      (#Time+) | Come at five o'clock. | five o'clock
      (#RomanNumeral) | The CLI dates from MCMXCIV. | MCMXCIV
      (#Unit+) | It has 20 square miles and runs at 60 miles per hour. | square miles;miles per hour
      (#TextValue+) | Two hundred and five came, and six left. | Two hundred and five;six
      (#PhoneNumber+) | Call 202 555-0143 now. | 202 555-0143
      """)
  void findsDatesAndNumbersWhole(String pattern, String text, String matches) {
    assertThat(found(pattern, text)).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      (#Adjective+) | Faith-based groups met in a post-war city. | Faith-based;post-war
      (#Adjective) | I held my aching head and ate steamed rice. | aching;steamed
      (#Adjective) | She has steamed rice, and is cooking beans. | ~~
      (#Possessive) | It is hers or mine, not the gold mine. | hers;mine
      (#Url) | See shop.co.uk or notes.txt. | shop.co.uk
      (#Acronym) | They spoke about NAFTA in PARIS. | NAFTA
      """)
  void findsOtherTags(String pattern, String text, String matches) {
    assertThat(found(pattern, text)).isEqualTo(matches);
  }
}
