# Short, common words for long and stiff ones. A rule that is only sometimes right only reports.
# An edit is held back inside a pattern of "unsafeIn", and outside all those of "safeIn".
# The rules and examples are model-labelled.
rules:

  # Verbs
  - find: [utilize, utilise, make use of]
    replace: use
    inflect: verb
    examples: [{input: "We utilized the cache.", output: "We used the cache."}]
  - find: ascertain
    replace: determine
    inflect: verb
    unsafeIn:
      - "(the|a|an|well|any|no) ascertained"
    examples:
      - {input: "They ascertained the cause.", output: "They determined the cause."}
      - {input: "It is an ascertained fact.", output: "It is an ascertained fact."}
  - find: commence
    replace: begin
    inflect: verb
    examples: [{input: "The work commenced on Monday.", output: "The work began on Monday."}]
  - find: purchase
    replace: buy
    inflect: verb
    unsafeIn:
      - "purchasing /^(power|manager|department|agent|office|decision|system)/"
    examples:
      - {input: "She purchased a ticket.", output: "She bought a ticket."}
      - {input: "We asked the purchasing manager.", output: "We asked the purchasing manager."}
  - find: necessitate
    replace: require
    inflect: verb
    examples: [{input: "That necessitates a restart.", output: "That requires a restart."}]
  - find: expedite
    replace: hasten
    inflect: verb
    unsafeIn:
      - "expedited #Adjective? #Noun"
      - "/^expedit/ .{0,3} /^(request|application|shipment|delivery|visa|passport|claim|case|appeal)/"
    examples:
      - {input: "We expedited the order.", output: "We hastened the order."}
      - {input: "We offer expedited shipping.", output: "We offer expedited shipping."}
  - find: ameliorate
    replace: improve
    inflect: verb
    safeIn:
      - "/^ameliorat/ .{0,3} /^(condition|situation|design|lot|life|lives|quality|relation|standard|position|state|health|climate|soil)/"
    examples:
      - {input: "They ameliorated the design.", output: "They improved the design."}
      - {input: "They ameliorated the evils of the system.", output: "They ameliorated the evils of the system."}
  - find: elucidate
    replace: explain
    inflect: verb
    examples: [{input: "She elucidated the rule.", output: "She explained the rule."}]
  - find: disseminate
    replace: spread
    inflect: verb
    unsafeIn:
      - "disseminated #Adjective? /^(disease|infection|cancer|sclerosis|intravascular|tuberculosis)/"
    examples:
      - {input: "They disseminate the news.", output: "They spread the news."}
      - {input: "It is a disseminated infection.", output: "It is a disseminated infection."}
  - find: relinquish
    replace: surrender
    inflect: verb
    examples: [{input: "He relinquished the lock.", output: "He surrendered the lock."}]
  - find: remunerate
    replace: pay
    inflect: verb
    examples: [{input: "We remunerated the author.", output: "We paid the author."}]
  - find: peruse
    replace: read
    inflect: verb
    unsafeIn:
      - "/^perus/ .{0,3} /^(shel|aisle|shop|store|stall|market|rack|collection|goods|wares|face|galler|photo)/"
    examples:
      - {input: "She perused the letter.", output: "She read the letter."}
      - {input: "We perused the shelves.", output: "We perused the shelves."}
  - find: procure
    replace: get
    inflect: verb
    unsafeIn:
      - "(be|is|are|was|were|been|being) #Adverb? procured"
      - "(have|has|had|having) #Adverb? procured"
      - "#Noun procured (by|from|for|under|through)"
      - "(#Determiner|#Adjective) (procured|procuring)"
    examples:
      - {input: "We must procure a key.", output: "We must get a key."}
      - {input: "The parts were procured abroad.", output: "The parts were procured abroad."}
  - find: recollect
    replace: remember
    inflect: verb
    unsafeIn:
      - "/^recollect/ /(self|selves)$/"
    examples:
      - {input: "I recollected the day.", output: "I remembered the day."}
      - {input: "She recollected herself.", output: "She recollected herself."}
  - find: [inquire, enquire]
    message: "Would \"ask\" do?"
    severity: note
    inflect: verb
    examples: [{input: "She inquired about the price.", output: "She inquired about the price."}]
  - find: modify
    replace: change
    inflect: verb
    unsafeIn:
      - "(genetically|chemically|surgically|heavily) /^modif/"
      - "modified (#Acronym|#ProperNoun)"
      - "modified /^(starch|crop|food|organism|maize|corn|seed|atmosphere|leaves|leaf|cash|gravity)/"
      - "/^(adjective|adverb|participle|clause|phrase)/ .{0,3} /^modif/"
      - "/^modif/ .{0,2} /^(noun|verb|adjective|adverb)/"
    examples:
      - {input: "It modifies the list.", output: "It changes the list."}
      - {input: "They grow genetically modified maize.", output: "They grow genetically modified maize."}
      - {input: "The adjective modifies a noun.", output: "The adjective modifies a noun."}
  - find: demonstrate
    replace: show
    inflect: verb
    unsafeIn:
      - "(#Determiner|#Possessive|#Preposition) #Adverb? demonstrated #Adjective? #Noun"
      - "/^(protest|student|worker|crowd|thousand|hundred|activist|people)/ .{0,2} /^demonstrat/ (#Preposition|#Date|#Adverb|outside)"
    examples:
      - {input: "The test demonstrates the fault.", output: "The test shows the fault."}
      - {input: "Workers demonstrated outside the plant.", output: "Workers demonstrated outside the plant."}
      - {input: "We want a demonstrated ability.", output: "We want a demonstrated ability."}
  - find: transmit
    replace: send
    inflect: verb
    unsafeIn:
      - "/^transmit/ .{0,4} /^(disease|virus|infect|illness|malaria|hiv|bacteri|pathogen|parasit|flu|covid|gene|trait|heat|light|sound|vibration|force|power|torque|pressure|pain|knowledge|culture|tradition|value|name)/"
      - "/^(disease|virus|infect|illness|malaria|hiv|bacteri|pathogen|parasit|flu|covid|gene|trait|heat|light|sound|vibration|force|power|torque|pressure|pain|knowledge|culture|tradition|value|name)/ .{0,5} /^transmit/"
      - "(sexually|orally|genetically|vertically|culturally) /^transmit/"
      - "/^transmit/ * (generation|generations|posterity|descendants|offspring)"
      - "(#Determiner|#Adjective) transmitting"
    examples:
      - {input: "It transmits the data.", output: "It sends the data."}
      - {input: "They transmitted the disease.", output: "They transmitted the disease."}
      - {input: "It is sexually transmitted.", output: "It is sexually transmitted."}
  - find: eliminate
    replace: remove
    inflect: verb
    unsafeIn:
      - "/^eliminat/ .{0,5} /^(round|tournament|competition|playoff|final|semifinal|quarterfinal|contention|race|contest|cup|championship|team|opponent|rival|enem|suspect|candidate|contestant|player)/"
      - "/^(round|tournament|competition|playoff|final|semifinal|quarterfinal|contention|race|contest|cup|championship|team|opponent|rival|enem|suspect|candidate|contestant|player)/ .{0,4} /^eliminat/"
      - "/^eliminat/ .{0,3} /^(poverty|hunger|disease|deficit|debt|crime|job|discrimination|inflation|unemployment|racism)/"
    examples:
      - {input: "We eliminated the copy.", output: "We removed the copy."}
      - {input: "The team was eliminated in round two.", output: "The team was eliminated in round two."}
  - find: retain
    replace: keep
    inflect: verb
    unsafeIn:
      - "/^retain/ .{0,3} /^(lawyer|attorney|counsel|solicitor|barrister|firm|consultant|service|expert|advis|accountant|architect|agent|detective|investigator)/"
      - "/^(lawyer|attorney|counsel|solicitor|barrister|firm|consultant|service|expert|advis|accountant|architect|agent|detective|investigator)/ .{0,3} retained"
      - "retaining /^(wall|fee|ring|clip|screw|nut|pin|bolt|pond)/"
      - "retained /^(earning|profit|income|placenta|search|mode)/"
      - "retained (as|by)"
    examples:
      - {input: "It retained the value.", output: "It kept the value."}
      - {input: "She retained a lawyer.", output: "She retained a lawyer."}
      - {input: "It is a retaining wall.", output: "It is a retaining wall."}
  - find: comprehend
    replace: understand
    inflect: verb
    unsafeIn:
      - "comprehended (in|within|under)"
    examples:
      - {input: "I could not comprehend it.", output: "I could not understand it."}
      - {input: "All are comprehended in this plan.", output: "All are comprehended in this plan."}
  - find: [finalize, finalise]
    replace: finish
    inflect: verb
    unsafeIn:
      - "/^finali[sz]/ .{0,3} /^(deal|agreement|contract|divorce|sale|purchase|date|decision|price|merger|acquisition|adoption|arrangement|term|object|instance|interpreter|class|rule)/"
      - "/^(deal|agreement|contract|divorce|sale|purchase|date|decision|price|merger|acquisition|adoption|arrangement|term|object|instance|interpreter|class|rule)/ .{0,4} /^finali[sz]ed/"
    examples:
      - {input: "We finalized the plan.", output: "We finished the plan."}
      - {input: "They finalized the divorce.", output: "They finalized the divorce."}
  - find: effectuate
    replace: cause
    inflect: verb
    safeIn:
      - "/^effectuat/ .{0,2} /^(change|shift|reduction|increase|improvement)/"
    examples:
      - {input: "They effectuated a change.", output: "They caused a change."}
      - {input: "It effectuates the purposes of the act.", output: "It effectuates the purposes of the act."}
  - find: come to the conclusion that
    replace: conclude that
    inflect: verb
    examples: [{input: "We came to the conclusion that it works.", output: "We concluded that it works."}]
  - find: make reference to
    replace: refer to
    inflect: verb
    examples: [{input: "It makes reference to the log.", output: "It refers to the log."}]
  - find: make mention of
    replace: mention
    inflect: verb
    examples: [{input: "He made mention of it.", output: "He mentioned it."}]
  - find: give consideration to
    replace: consider
    inflect: verb
    examples: [{input: "We gave consideration to it.", output: "We considered it."}]
  - find: have a tendency to
    replace: tend to
    inflect: verb
    examples: [{input: "It has a tendency to fail.", output: "It tends to fail."}]
  - find: put in an appearance
    replace: appear
    inflect: verb
    examples: [{input: "She put in an appearance yesterday.", output: "She appeared yesterday."}]
  - find: [conduct an investigation of, conduct an investigation into]
    replace: investigate
    inflect: verb
    examples: [{input: "They conducted an investigation of it.", output: "They investigated it."}]
  - find: perform an analysis of
    replace: analyze
    inflect: verb
    examples: [{input: "We performed an analysis of it.", output: "We analyzed it."}]
  - find: revert back
    replace: revert
    inflect: verb
    examples: [{input: "It reverted back to the default.", output: "It reverted to the default."}]

  # Nouns
  - find: [utilization, utilisation]
    replace: use
    inflect: noun
    examples: [{input: "The utilization of memory fell.", output: "The use of memory fell."}]
  - find: assistance
    replace: help
    unsafeIn:
      - "assistance #Noun"
      - "{come} to .{1,2} assistance"
      - "(public|social|financial|technical|foreign|military|economic|humanitarian|development|roadside|driver|federal|government|housing|food|cash|welfare|security|legal|disaster|emergency|medical|adjustment|energy|income|rental|capital|bilateral|multilateral|direct) assistance"
      - "(#Noun && !#Pronoun && !#Possessive) assistance"
      - "(a|an) #Adjective? assistance"
    examples:
      - {input: "Thanks for your assistance.", output: "Thanks for your help."}
      - {input: "It is an assistance dog.", output: "It is an assistance dog."}
      - {input: "They cut foreign assistance.", output: "They cut foreign assistance."}
  - find: commencement
    replace: beginning
    inflect: noun
    safeIn:
      - "the commencement of"
      - "the commencement$"
      - "(its|their) commencement"
    examples:
      - {input: "The commencement of the term is near.", output: "The beginning of the term is near."}
      - {input: "We heard the commencement speech.", output: "We heard the commencement speech."}
  - find: remuneration
    replace: pay
    unsafeIn:
      - "(a|an|any|no) #Adjective? remuneration"
    examples:
      - {input: "The remuneration is fair.", output: "The pay is fair."}
      - {input: "They got a small remuneration.", output: "They got a small remuneration."}
  - find: modification
    replace: change
    inflect: noun
    unsafeIn:
      - "(genetic|behavior|behaviour|body|loan|weather|gene|chemical) /^modification/"
      - "modification /^(time|date)/"
      - "modification of"
    examples:
      - {input: "Two modifications remain.", output: "Two changes remain."}
      - {input: "They oppose genetic modification.", output: "They oppose genetic modification."}
  - find: methodology
    replace: method
    inflect: noun
    examples: [{input: "Our methodologies differ.", output: "Our methods differ."}]
  - find: [domicile, abode]
    replace: home
    inflect: noun
    unsafeIn:
      - "of (fixed|permanent|legal)? (domicile|abode)"
      - "no fixed abode"
      - "{take} up . abode"
    examples:
      - {input: "They left their domicile.", output: "They left their home."}
      - {input: "They have the right of abode.", output: "They have the right of abode."}
  - find: felicity
    replace: happiness
    unsafeIn:
      - "felicity (of|in) #Determiner? /^(expression|style|phras|language|diction|word)/"
    examples:
      - {input: "Her felicity was plain.", output: "Her happiness was plain."}
      - {input: "We admire the felicity of expression.", output: "We admire the felicity of expression."}
  - find: end result
    replace: result
    inflect: noun
    unsafeIn:
      - "(front|back|rear|year|dead|high|low|tail|to) end /^result/"
    examples:
      - {input: "The end results differ.", output: "The results differ."}
      - {input: "The front end results are in.", output: "The front end results are in."}
  - find: final outcome
    replace: outcome
    inflect: noun
    examples: [{input: "The final outcome was good.", output: "The outcome was good."}]
  - find: free gift
    replace: gift
    inflect: noun
    unsafeIn:
      - "(tax|duty|gluten|sugar|plastic|interest|risk|cruelty) free /^gift/"
    examples:
      - {input: "Take a free gift.", output: "Take a gift."}
      - {input: "It is a tax free gift.", output: "It is a tax free gift."}
  - find: past history
    replace: history
    examples: [{input: "Its past history is long.", output: "Its history is long."}]
  - find: future plans
    replace: plans
    unsafeIn:
      - "(near|distant|far) future plans"
    examples:
      - {input: "We have future plans.", output: "We have plans."}
      - {input: "Our near future plans are set.", output: "Our near future plans are set."}
  - find: added bonus
    replace: bonus
    safeIn:
      - "(an|the|as|no|another|one) added bonus"
    examples:
      - {input: "That is an added bonus.", output: "That is a bonus."}
      - {input: "We added bonus points.", output: "We added bonus points."}
  - find: period of time
    replace: period
    inflect: noun
    unsafeIn:
      - "/^period/ of time /^(travel|zone|dilation|series)/"
    examples:
      - {input: "It took a long period of time.", output: "It took a long period."}
      - {input: "It was a period of time travel.", output: "It was a period of time travel."}
  - find: close proximity
    replace: proximity
    examples: [{input: "Their close proximity helps.", output: "Their proximity helps."}]

  # Adjectives and adverbs
  - find: numerous
    message: "Would \"many\" do?"
    severity: note
    examples: [{input: "There are numerous ways.", output: "There are numerous ways."}]
  - find: additional
    replace: extra
    unsafeIn:
      - "additional to"
      - "(be|is|are|was|were|been|being) #Adverb? additional$"
      - "(extra additional|additional extra)"
    examples:
      - {input: "It takes an additional step.", output: "It takes an extra step."}
      - {input: "The fee is additional to the rent.", output: "The fee is additional to the rent."}
  - find: erroneous
    replace: wrong
    examples: [{input: "That is an erroneous answer.", output: "That is a wrong answer."}]
  - find: advantageous
    replace: helpful
    safeIn:
      - "advantageous (to|for|in|when|if|because|and|that)"
      - "advantageous$"
      - "(advantageous && @hasComma)"
    examples:
      - {input: "It is advantageous.", output: "It is helpful."}
      - {input: "It was an advantageous marriage.", output: "It was an advantageous marriage."}
  - find: aforementioned
    replace: earlier
    safeIn:
      - "the aforementioned #Adjective? (#Noun && !#ProperNoun)"
    examples:
      - {input: "See the aforementioned case.", output: "See the earlier case."}
      - {input: "The aforementioned were present.", output: "The aforementioned were present."}
  - find: exact same
    replace: same
    examples: [{input: "It is the exact same file.", output: "It is the same file."}]
  - find: approximately
    replace: roughly
    examples: [{input: "It takes approximately an hour.", output: "It takes roughly an hour."}]
  - find: subsequently
    replace: later
    unsafeIn:
      - "subsequently to"
      - "(#Determiner|#Possessive|all|any|some) subsequently"
      - "(later .{0,3} subsequently|subsequently .{0,3} later)"
    examples:
      - {input: "It subsequently failed.", output: "It later failed."}
      - {input: "It came subsequently to the vote.", output: "It came subsequently to the vote."}
  - find: additionally
    replace: also
    unsafeIn:
      - "additionally .{0,8} also"
      - "(be|been) additionally"
      - "also .{0,8} additionally"
      - "(be|is|are|was|were|been|being) additionally$"
      - "(#Determiner|#Possessive) additionally"
    examples:
      - {input: "Additionally, it is fast.", output: "Also, it is fast."}
      - {input: "Additionally, we also sing.", output: "Additionally, we also sing."}
  - find: frequently
    replace: often
    unsafeIn:
      - "frequently asked"
    examples:
      - {input: "It frequently fails.", output: "It often fails."}
      - {input: "Read the frequently asked questions.", output: "Read the frequently asked questions."}
  - find: [primarily, principally]
    replace: mainly
    examples: [{input: "It is primarily a cache.", output: "It is mainly a cache."}]
  - find: exceedingly
    replace: extremely
    safeIn:
      - "exceedingly (#Adjective|#Adverb|#Participle|#Gerund)"
      - "(be|is|are|was|were|been|being) .? exceedingly #PastTense"
    examples:
      - {input: "It is exceedingly slow.", output: "It is extremely slow."}
      - {input: "They liked it exceedingly.", output: "They liked it exceedingly."}
  - find: expeditiously
    replace: quickly
    examples: [{input: "Do it expeditiously.", output: "Do it quickly."}]
  - find: [henceforth, henceforward]
    replace: from now on
    unsafeIn:
      - "#PastTense * /^hencefor/"
      - "/^hencefor/ * #PastTense"
      - "(#Modal|#Auxiliary|#Copula|#Pronoun|#Noun) (/^hencefor/ && !@hasPeriod)"
    examples:
      - {input: "Henceforth, we test.", output: "From now on, we test."}
      - {input: "It was henceforth known as the Hall.", output: "It was henceforth known as the Hall."}
  - find: [heretofore, hitherto]
    replace: previously
    examples: [{input: "It was hitherto unknown.", output: "It was previously unknown."}]
  - find: forthwith
    replace: immediately
    examples: [{input: "Leave forthwith.", output: "Leave immediately."}]
  - find: whilst
    replace: while
    examples: [{input: "Read whilst you wait.", output: "Read while you wait."}]
  - find: amongst
    replace: among
    examples: [{input: "It is amongst the best.", output: "It is among the best."}]
  - find: amidst
    replace: amid
    examples: [{input: "It stood amidst the trees.", output: "It stood amid the trees."}]
  - find: firstly
    replace: first
    examples: [{input: "Firstly, save it.", output: "First, save it."}]
  - find: secondly
    replace: second
    examples: [{input: "Secondly, close it.", output: "Second, close it."}]
  - find: thirdly
    replace: third
    examples: [{input: "Thirdly, leave.", output: "Third, leave."}]
  - find: irregardless
    replace: regardless
    examples: [{input: "It runs irregardless.", output: "It runs regardless."}]
  - find: thusly
    replace: thus
    examples: [{input: "It ends thusly.", output: "It ends thus."}]

  # Phrases
  - find: in order to
    replace: to
    safeIn:
      - "in order to #Adverb? #Infinitive"
    unsafeIn:
      - "(put|puts|putting|keep|keeps|kept|set|sets|get|gets|got|arrange|arranged|sort|sorted|place|placed) .{1,3} in order to"
      - "(be|is|are|was|were|been|being|to) in order to"
      - "(need|needs|needed|have|has|had|want|wants|wanted|ought|used|going) in order to"
    examples:
      - {input: "Run it in order to see.", output: "Run it to see."}
      - {input: "Put the books in order to save time.", output: "Put the books in order to save time."}
      - {input: "What do we need in order to run it?", output: "What do we need in order to run it?"}
  - find: [due to the fact that, owing to the fact that, in view of the fact that, in light of the fact that]
    replace: because
    unsafeIn:
      - "the fact that * (and|or|but) that"
    examples:
      - {input: "It fails due to the fact that it is full.", output: "It fails because it is full."}
      - {input: "We left due to the fact that it rained and that we were cold.", output: "We left due to the fact that it rained and that we were cold."}
  - find: [despite the fact that, in spite of the fact that, notwithstanding the fact that]
    replace: although
    unsafeIn:
      - "the fact that * (and|or|but) that"
    examples: [{input: "It runs despite the fact that it is old.", output: "It runs although it is old."}]
  - find: in spite of
    replace: despite
    examples: [{input: "It runs in spite of that.", output: "It runs despite that."}]
  - find: in the event that
    replace: if
    unsafeIn:
      - "in the event that (#Verb|#Modal)"
    examples:
      - {input: "Call us in the event that it fails.", output: "Call us if it fails."}
      - {input: "In the event that followed, she won.", output: "In the event that followed, she won."}
  - find: prior to
    replace: before
    unsafeIn:
      - "(a|the|logically|our|this) prior to"
      - "(be|is|are|was|were|been|being) #Adverb? prior to"
    examples:
      - {input: "Save prior to closing.", output: "Save before closing."}
      - {input: "We set the prior to zero.", output: "We set the prior to zero."}
  - find: subsequent to
    replace: after
    examples: [{input: "It came subsequent to the vote.", output: "It came after the vote."}]
  - find: [at this point in time, at the present time, at this moment in time]
    replace: now
    unsafeIn:
      - "(even|as|of|until|from|by) at (this|the) (point|present|moment)"
    examples:
      - {input: "It is shut at the present time.", output: "It is shut now."}
      - {input: "It is listed as at the present time.", output: "It is listed as at the present time."}
  - find: at that point in time
    replace: then
    examples: [{input: "It was shut at that point in time.", output: "It was shut then."}]
  - find: [in the near future, in the not too distant future]
    replace: soon
    unsafeIn:
      - "/^(set|place|live|lives|lived)$/ in the .{1,3} future"
      - "in the .{1,3} future (of|when|where)"
      - "(for|of|until|by|from|or) in the .{1,3} future"
    examples:
      - {input: "It opens in the near future.", output: "It opens soon."}
      - {input: "The novel is set in the near future.", output: "The novel is set in the near future."}
  - find: until such time as
    replace: until
    examples: [{input: "Wait until such time as it ends.", output: "Wait until it ends."}]
  - find: during the course of
    replace: during
    examples: [{input: "It grew during the course of the year.", output: "It grew during the year."}]
  - find: for the duration of
    replace: throughout
    examples: [{input: "Stay for the duration of the test.", output: "Stay throughout the test."}]
  - find: with the exception of
    replace: except for
    examples: [{input: "All passed with the exception of one.", output: "All passed except for one."}]
  - find: in excess of
    replace: more than
    safeIn:
      - "(#Verb|#Preposition|by|for|of|to) in excess of (#Value|#Money|#Percent|a|half)"
    unsafeIn:
      - "(well|far|much) in excess of"
    examples:
      - {input: "It costs in excess of ten dollars.", output: "It costs more than ten dollars."}
      - {input: "Sales in excess of the quota earn a bonus.", output: "Sales in excess of the quota earn a bonus."}
  - find: in lieu of
    replace: instead of
    examples: [{input: "Send cash in lieu of flowers.", output: "Send cash instead of flowers."}]
  - find: [in the vicinity of, in close proximity to]
    replace: near
    examples: [{input: "It is in the vicinity of the door.", output: "It is near the door."}]
  - find: in conjunction with
    replace: together with
    examples: [{input: "Use it in conjunction with a cache.", output: "Use it together with a cache."}]
  - find: in consequence of
    replace: because of
    examples: [{input: "We left in consequence of the rain.", output: "We left because of the rain."}]
  - find: pursuant to
    replace: under
    safeIn:
      - "pursuant to .{0,5} /^(act|law|statute|section|rule|article|clause|regulation|lease|contract|agreement|treaty|provision|term|order|licen|code|polic|paragraph|resolution|authority)/"
    examples:
      - {input: "It is due pursuant to the lease.", output: "It is due under the lease."}
      - {input: "We wrote pursuant to your request.", output: "We wrote pursuant to your request."}
  - find: on a daily basis
    replace: daily
    unsafeIn:
      - "on (a|an) . basis (#Copula|#Modal|has|have|helps|causes|leads)"
      - "on (a|an) . basis (of|for|that|which)"
    examples:
      - {input: "It runs on a daily basis.", output: "It runs daily."}
      - {input: "Its use on a daily basis is harmful.", output: "Its use on a daily basis is harmful."}
  - find: on a weekly basis
    replace: weekly
    unsafeIn:
      - "on (a|an) . basis (#Copula|#Modal|has|have|helps|causes|leads)"
      - "on (a|an) . basis (of|for|that|which)"
    examples:
      - {input: "It runs on a weekly basis.", output: "It runs weekly."}
      - {input: "Its use on a weekly basis is harmful.", output: "Its use on a weekly basis is harmful."}
  - find: on a monthly basis
    replace: monthly
    unsafeIn:
      - "on (a|an) . basis (#Copula|#Modal|has|have|helps|causes|leads)"
      - "on (a|an) . basis (of|for|that|which)"
    examples:
      - {input: "It runs on a monthly basis.", output: "It runs monthly."}
      - {input: "Its use on a monthly basis is harmful.", output: "Its use on a monthly basis is harmful."}
  - find: [on a yearly basis, on an annual basis]
    replace: yearly
    unsafeIn:
      - "on (a|an) . basis (#Copula|#Modal|has|have|helps|causes|leads)"
      - "on (a|an) . basis (of|for|that|which)"
    examples:
      - {input: "It runs on an annual basis.", output: "It runs yearly."}
      - {input: "Its use on a yearly basis is harmful.", output: "Its use on a yearly basis is harmful."}
  - find: on a regular basis
    replace: regularly
    unsafeIn:
      - "on (a|an) . basis (#Copula|#Modal|has|have|helps|causes|leads)"
      - "on (a|an) . basis (of|for|that|which)"
    examples:
      - {input: "It runs on a regular basis.", output: "It runs regularly."}
      - {input: "Its use on a regular basis is harmful.", output: "Its use on a regular basis is harmful."}
  - find: [in a timely manner, in a timely fashion]
    replace: promptly
    examples: [{input: "Reply in a timely manner.", output: "Reply promptly."}]
  - find: [in the majority of cases, in most instances]
    replace: usually
    safeIn:
      - "^in (the|most) .{1,3} (#Pronoun|#Determiner|#Noun|#Adjective|there)"
      - "(be|is|are|was|were|been|being) in (the|most) .{1,3} (#Adjective|#Participle|#PastTense|#Determiner)"
      - "(#Pronoun|#Modal) in (the|most) .{1,3} #Verb"
    unsafeIn:
      - "(cases|instances) (of|where|when|in|that|which|involving)"
    examples:
      - {input: "In most instances, it works.", output: "Usually, it works."}
      - {input: "It works in most instances.", output: "It works in most instances."}
      - {input: "In most instances of this class, it works.", output: "In most instances of this class, it works."}
  - find: a sufficient number of
    replace: enough
    unsafeIn:
      - "a sufficient number of .{1,5} (is|has|was)"
    examples:
      - {input: "We have a sufficient number of seats.", output: "We have enough seats."}
      - {input: "A sufficient number of votes is needed.", output: "A sufficient number of votes is needed."}
  - find: each and every
    replace: every
    examples: [{input: "Check each and every bolt.", output: "Check every bolt."}]
  - find: any and all
    replace: all
    examples: [{input: "Report any and all faults.", output: "Report all faults."}]
  - find: first and foremost
    replace: first
    safeIn:
      - "^(but|and)? first and foremost"
    examples:
      - {input: "First and foremost, be kind.", output: "First, be kind."}
      - {input: "It is first and foremost a school.", output: "It is first and foremost a school."}
  - find: per annum
    replace: a year
    unsafeIn:
      - "(a|the|its|their) per annum"
      - "(per && !@hasComma) (annum && !@hasComma && !@hasPeriod) (rate|basis|interest|salary|growth)"
    examples:
      - {input: "It pays five percent per annum.", output: "It pays five percent a year."}
      - {input: "The per annum rate is low.", output: "The per annum rate is low."}
  - find: [has the ability to, has the capability to]
    replace: can
    unsafeIn:
      - "(#Adverb|never|longer|not) has the . to"
      - "has the . to * (and|or|but) to"
      - "(and|or) has the . to"
    examples:
      - {input: "It has the ability to fly.", output: "It can fly."}
      - {input: "It never has the ability to write.", output: "It never has the ability to write."}

  # These depend on the sentence.
  - find: facilitate
    message: "Would \"help\" or \"ease\" do?"
    severity: note
    inflect: verb
    examples: [{input: "It facilitates the work.", output: "It facilitates the work."}]
  - find: leverage
    message: "Would \"use\" do?"
    severity: note
    inflect: verb
    examples: [{input: "We leverage the cache.", output: "We leverage the cache."}]
  - find: terminate
    message: "Would \"end\" or \"stop\" do?"
    severity: note
    inflect: verb
    examples: [{input: "It terminates the job.", output: "It terminates the job."}]
  - find: initiate
    message: "Would \"start\" do?"
    severity: note
    inflect: verb
    examples: [{input: "They initiated the call.", output: "They initiated the call."}]
  - find: [endeavor, endeavour]
    message: "Would \"try\" do?"
    severity: note
    inflect: verb
    examples: [{input: "We endeavored to help.", output: "We endeavored to help."}]
  - find: obtain
    message: "Would \"get\" do?"
    severity: note
    inflect: verb
    examples: [{input: "We obtained a key.", output: "We obtained a key."}]
  - find: sufficient
    message: "Would \"enough\" do?"
    severity: note
    examples: [{input: "That is sufficient.", output: "That is sufficient."}]
  - find: [with regard to, with respect to, in relation to]
    message: "Would \"about\" or \"for\" do?"
    severity: note
    examples: [{input: "I write with regard to the bill.", output: "I write with regard to the bill."}]
  - find: for the purpose of
    message: "Would \"to\" or \"for\" do?"
    severity: note
    examples: [{input: "It is for the purpose of testing.", output: "It is for the purpose of testing."}]
  - find: a number of
    message: "Would \"some\" or \"many\" do?"
    severity: note
    examples: [{input: "A number of tests fail.", output: "A number of tests fail."}]
  - find: [it should be noted that, it is important to note that, needless to say]
    message: "Can this be left out?"
    severity: note
    examples: [{input: "It should be noted that it fails.", output: "It should be noted that it fails."}]
