package dev.reword.formats.glossary;

import dev.reword.core.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The English names of languages, with their ISO 639 codes. */
final class LanguageNames {
  private static final Map<String, String> CODES =
      byName(
          """
          afrikaans=af albanian=sq amharic=am arabic=ar armenian=hy assamese=as azerbaijani=az
          bangla=bn basque=eu belarusian=be bengali=bn bosnian=bs breton=br bulgarian=bg burmese=my
          cantonese=yue catalan=ca cebuano=ceb chinese=zh corsican=co creole=ht croatian=hr czech=cs
          danish=da dari=prs dutch=nl english=en esperanto=eo estonian=et faroese=fo farsi=fa
          fijian=fj filipino=fil finnish=fi flemish=nl french=fr frisian=fy gaelic=gd galician=gl
          georgian=ka german=de greek=el guarani=gn gujarati=gu hausa=ha hawaiian=haw hebrew=he
          hindi=hi hmong=hmn hungarian=hu icelandic=is igbo=ig ilocano=ilo indonesian=id
          inuktitut=iu irish=ga italian=it japanese=ja javanese=jv kannada=kn kazakh=kk khmer=km
          kinyarwanda=rw korean=ko kurdish=ku kyrgyz=ky lao=lo latin=la latvian=lv lingala=ln
          lithuanian=lt luxembourgish=lb macedonian=mk malagasy=mg malay=ms malayalam=ml maltese=mt
          mandarin=zh maori=mi marathi=mr mongolian=mn navajo=nv nepali=ne norwegian=no occitan=oc
          odia=or oromo=om pashto=ps persian=fa polish=pl portuguese=pt punjabi=pa quechua=qu
          romanian=ro russian=ru samoan=sm sanskrit=sa serbian=sr shona=sn sindhi=sd sinhala=si
          slovak=sk slovene=sl slovenian=sl somali=so spanish=es sundanese=su swahili=sw swedish=sv
          tagalog=tl tajik=tg tamil=ta tatar=tt telugu=te thai=th tibetan=bo tigrinya=ti tongan=to
          turkish=tr turkmen=tk ukrainian=uk urdu=ur uyghur=ug uzbek=uz vietnamese=vi welsh=cy
          wolof=wo xhosa=xh yiddish=yi yoruba=yo zulu=zu
          """);
  private static final Set<String> VARIETIES =
      Text.wordSet(
          """
          american australian brazilian british canadian european haitian latin mandarin mexican
          scottish simplified swiss traditional uk us
          """);

  private LanguageNames() {}

  /** The code for words in lower case, such as "british english"; null if they name no language. */
  static @Nullable String codeOf(List<String> words) {
    for (int i = words.size() - 1; i >= 0; i--) {
      String code = CODES.get(words.get(i));
      if (code != null
          && VARIETIES.containsAll(words.subList(0, i))
          && VARIETIES.containsAll(words.subList(i + 1, words.size()))) {
        return code;
      }
    }
    return null;
  }

  private static Map<String, String> byName(String table) {
    Map<String, String> codes = new HashMap<>();
    for (String entry : Text.wordSet(table)) {
      List<String> parts = Text.split(entry, '=');
      codes.put(parts.get(0), parts.get(1));
    }
    return codes;
  }
}
