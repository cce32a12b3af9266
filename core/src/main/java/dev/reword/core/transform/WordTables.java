package dev.reword.core.transform;

import dev.reword.core.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-in tables, which are model-labelled. */
final class WordTables {
  static final List<String> PIRATE_CRIES =
      List.of("Arr!", "Avast!", "Yo-ho-ho!", "Shiver me timbers!", "Blimey!", "Blow me down!");

  static final String PIRATE =
      """
      you=ye, the=th', hello=ahoy, my=me, are=be, friend=matey, friends=mateys, hi=ahoy, hey=avast,
      your=yer, yours=yers, yourself=yerself, you're=ye be, you'll=ye'll, is=be, am=be, yes=aye,
      of=o', for=fer, over=o'er, never=ne'er, ever=e'er, before=afore, between=betwixt, and=an',
      them='em, there=thar, where=whar, with=wi', about='bout, stop=belay, money=doubloons,
      treasure=booty, coins=pieces of eight, dollars=doubloons, boy=lad, boys=lads, girl=lass,
      girls=lasses, man=swab, men=swabs, woman=lass, women=lasses, boss=cap'n, captain=cap'n,
      manager=quartermaster, team=crew, everyone=all hands, stranger=landlubber, thief=scallywag,
      enemy=scurvy dog, food=grub, beer=grog, wine=rum, kitchen=galley, bathroom=head, jail=brig,
      floor=deck, bed=bunk, flag=colors, song=shanty, sword=cutlass, telescope=spyglass,
      ocean=briny deep, steal=plunder, stole=plundered, quickly=smartly, wow=blimey,
      goodbye=fair winds, thank you=much obliged
      """;

  static final String JARGON =
      """
      use=leverage, uses=leverages, used=leveraged, using=leveraging, help=enable, helps=enables,
      start=kick off, starts=kicks off, started=kicked off, finish=close out, talk=touch base,
      discuss=unpack, discussed=unpacked, ask=reach out to, call=ping, meeting=sync,
      meetings=syncs, idea=vision, ideas=visions, plan=roadmap, plans=roadmaps, goal=north star,
      goals=north stars, problem=challenge, problems=challenges, mistake=learning,
      mistakes=learnings, result=outcome, results=outcomes, task=action item, tasks=action items,
      time=bandwidth, skill=core competency, skills=core competencies, people=stakeholders,
      customer=end user, customers=end users, employees=talent, team=squad, teamwork=synergy,
      company=enterprise, change=pivot, improve=optimize, improved=optimized, simplify=streamline,
      grow=scale, agree=align, agreed=aligned, think=ideate, explain=double-click on, sell=monetize,
      easy=turnkey, good=best-in-class, new=next-generation, big=enterprise-grade, fast=agile,
      important=mission-critical, useful=actionable, strong=robust, detailed=granular,
      complete=holistic, later=going forward, privately=offline, finally=at the end of the day
      """;

  static final String EMOJI =
      """
      fire=🔥, love=❤️, heart=❤️, happy=😊, sad=😢, angry=😠, laugh=😂, think=🤔, sleep=😴, cool=😎,
      sun=☀️, moon=🌙, star=⭐, rain=🌧️, snow=❄️, cloud=☁️, storm=⛈️, water=💧, wave=🌊, world=🌍,
      tree=🌳, flower=🌸, leaf=🍃, mountain=⛰️, cat=🐱, dog=🐶, fox=🦊, bear=🐻, owl=🦉, bird=🐦,
      fish=🐟, horse=🐴, mouse=🐭, wolf=🐺, bee=🐝, bug=🐛, apple=🍎, bread=🍞, cheese=🧀, cake=🍰,
      pizza=🍕, coffee=☕, tea=🍵, beer=🍺, house=🏠, car=🚗, train=🚆, ship=🚢, boat=⛵, rocket=🚀,
      book=📖, letter=✉️, phone=📱, computer=💻, music=🎵, money=💰, key=🔑, clock=🕐, time=⏰,
      gift=🎁, party=🎉, idea=💡, goal=🎯, win=🏆, crown=👑, anchor=⚓, warning=⚠️, search=🔍
      """;

  private WordTables() {}

  /** Reads entries such as {@code key=value}, with commas between them. */
  static Map<String, String> parse(String entries) {
    Map<String, String> table = new LinkedHashMap<>();
    for (String entry : Text.split(entries, ',')) {
      int equals = entry.indexOf('=');
      if (equals > 0) {
        table.put(Text.trim(entry.substring(0, equals)), Text.trim(entry.substring(equals + 1)));
      }
    }
    return table;
  }
}
