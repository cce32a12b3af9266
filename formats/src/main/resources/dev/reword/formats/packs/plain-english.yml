# Short, common words for long and stiff ones. A rule that is only sometimes right only reports.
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
    examples: [{input: "They ascertained the cause.", output: "They determined the cause."}]
  - find: commence
    replace: begin
    inflect: verb
    examples: [{input: "The work commenced on Monday.", output: "The work began on Monday."}]
  - find: purchase
    replace: buy
    inflect: verb
    examples: [{input: "She purchased a ticket.", output: "She bought a ticket."}]
  - find: necessitate
    replace: require
    inflect: verb
    examples: [{input: "That necessitates a restart.", output: "That requires a restart."}]
  - find: expedite
    replace: hasten
    inflect: verb
    examples: [{input: "We expedited the order.", output: "We hastened the order."}]
  - find: ameliorate
    replace: improve
    inflect: verb
    examples: [{input: "They ameliorated the design.", output: "They improved the design."}]
  - find: elucidate
    replace: explain
    inflect: verb
    examples: [{input: "She elucidated the rule.", output: "She explained the rule."}]
  - find: disseminate
    replace: spread
    inflect: verb
    examples: [{input: "They disseminate the news.", output: "They spread the news."}]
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
    examples: [{input: "She perused the letter.", output: "She read the letter."}]
  - find: procure
    replace: get
    inflect: verb
    examples: [{input: "We must procure a key.", output: "We must get a key."}]
  - find: recollect
    replace: remember
    inflect: verb
    examples: [{input: "I recollected the day.", output: "I remembered the day."}]
  - find: [inquire, enquire]
    message: "Would \"ask\" do?"
    severity: note
    inflect: verb
    examples: [{input: "She inquired about the price.", output: "She inquired about the price."}]
  - find: modify
    replace: change
    inflect: verb
    examples: [{input: "It modifies the list.", output: "It changes the list."}]
  - find: demonstrate
    replace: show
    inflect: verb
    examples: [{input: "The test demonstrates the fault.", output: "The test shows the fault."}]
  - find: transmit
    replace: send
    inflect: verb
    examples: [{input: "It transmits the data.", output: "It sends the data."}]
  - find: eliminate
    replace: remove
    inflect: verb
    examples: [{input: "We eliminated the copy.", output: "We removed the copy."}]
  - find: retain
    replace: keep
    inflect: verb
    examples: [{input: "It retained the value.", output: "It kept the value."}]
  - find: comprehend
    replace: understand
    inflect: verb
    examples: [{input: "I could not comprehend it.", output: "I could not understand it."}]
  - find: [finalize, finalise]
    replace: finish
    inflect: verb
    examples: [{input: "We finalized the plan.", output: "We finished the plan."}]
  - find: effectuate
    replace: cause
    inflect: verb
    examples: [{input: "They effectuated a change.", output: "They caused a change."}]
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
    examples: [{input: "Thanks for your assistance.", output: "Thanks for your help."}]
  - find: commencement
    replace: beginning
    inflect: noun
    examples: [{input: "The commencement of the term is near.", output: "The beginning of the term is near."}]
  - find: remuneration
    replace: pay
    examples: [{input: "The remuneration is fair.", output: "The pay is fair."}]
  - find: modification
    replace: change
    inflect: noun
    examples: [{input: "Two modifications remain.", output: "Two changes remain."}]
  - find: methodology
    replace: method
    inflect: noun
    examples: [{input: "Our methodologies differ.", output: "Our methods differ."}]
  - find: [domicile, abode]
    replace: home
    inflect: noun
    examples: [{input: "They left their domicile.", output: "They left their home."}]
  - find: felicity
    replace: happiness
    examples: [{input: "Her felicity was plain.", output: "Her happiness was plain."}]
  - find: end result
    replace: result
    inflect: noun
    examples: [{input: "The end results differ.", output: "The results differ."}]
  - find: final outcome
    replace: outcome
    inflect: noun
    examples: [{input: "The final outcome was good.", output: "The outcome was good."}]
  - find: free gift
    replace: gift
    inflect: noun
    examples: [{input: "Take a free gift.", output: "Take a gift."}]
  - find: past history
    replace: history
    examples: [{input: "Its past history is long.", output: "Its history is long."}]
  - find: future plans
    replace: plans
    examples: [{input: "We have future plans.", output: "We have plans."}]
  - find: added bonus
    replace: bonus
    examples: [{input: "That is an added bonus.", output: "That is a bonus."}]
  - find: period of time
    replace: period
    inflect: noun
    examples: [{input: "It took a long period of time.", output: "It took a long period."}]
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
    examples: [{input: "It takes an additional step.", output: "It takes an extra step."}]
  - find: erroneous
    replace: wrong
    examples: [{input: "That is an erroneous answer.", output: "That is a wrong answer."}]
  - find: advantageous
    replace: helpful
    examples: [{input: "It is advantageous.", output: "It is helpful."}]
  - find: aforementioned
    replace: earlier
    examples: [{input: "See the aforementioned case.", output: "See the earlier case."}]
  - find: exact same
    replace: same
    examples: [{input: "It is the exact same file.", output: "It is the same file."}]
  - find: approximately
    replace: roughly
    examples: [{input: "It takes approximately an hour.", output: "It takes roughly an hour."}]
  - find: subsequently
    replace: later
    examples: [{input: "It subsequently failed.", output: "It later failed."}]
  - find: additionally
    replace: also
    examples: [{input: "Additionally, it is fast.", output: "Also, it is fast."}]
  - find: frequently
    replace: often
    examples: [{input: "It frequently fails.", output: "It often fails."}]
  - find: [primarily, principally]
    replace: mainly
    examples: [{input: "It is primarily a cache.", output: "It is mainly a cache."}]
  - find: exceedingly
    replace: extremely
    examples: [{input: "It is exceedingly slow.", output: "It is extremely slow."}]
  - find: expeditiously
    replace: quickly
    examples: [{input: "Do it expeditiously.", output: "Do it quickly."}]
  - find: [henceforth, henceforward]
    replace: from now on
    examples: [{input: "Henceforth, we test.", output: "From now on, we test."}]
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
  - match: "in order to [#Infinitive]"
    replace: "to $0"
    id: in order to
    examples: [{input: "Run it in order to see.", output: "Run it to see."}]
  - find: [due to the fact that, owing to the fact that, in view of the fact that, in light of the fact that]
    replace: because
    examples: [{input: "It fails due to the fact that it is full.", output: "It fails because it is full."}]
  - find: [despite the fact that, in spite of the fact that, notwithstanding the fact that]
    replace: although
    examples: [{input: "It runs despite the fact that it is old.", output: "It runs although it is old."}]
  - find: in spite of
    replace: despite
    examples: [{input: "It runs in spite of that.", output: "It runs despite that."}]
  - find: in the event that
    replace: if
    examples: [{input: "Call us in the event that it fails.", output: "Call us if it fails."}]
  - find: prior to
    replace: before
    examples: [{input: "Save prior to closing.", output: "Save before closing."}]
  - find: subsequent to
    replace: after
    examples: [{input: "It came subsequent to the vote.", output: "It came after the vote."}]
  - find: [at this point in time, at the present time, at this moment in time]
    replace: now
    examples: [{input: "It is shut at the present time.", output: "It is shut now."}]
  - find: at that point in time
    replace: then
    examples: [{input: "It was shut at that point in time.", output: "It was shut then."}]
  - find: [in the near future, in the not too distant future]
    replace: soon
    examples: [{input: "It opens in the near future.", output: "It opens soon."}]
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
    examples: [{input: "It costs in excess of ten dollars.", output: "It costs more than ten dollars."}]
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
    examples: [{input: "It is due pursuant to the lease.", output: "It is due under the lease."}]
  - find: on a daily basis
    replace: daily
    examples: [{input: "It runs on a daily basis.", output: "It runs daily."}]
  - find: on a weekly basis
    replace: weekly
    examples: [{input: "It runs on a weekly basis.", output: "It runs weekly."}]
  - find: on a monthly basis
    replace: monthly
    examples: [{input: "It runs on a monthly basis.", output: "It runs monthly."}]
  - find: [on a yearly basis, on an annual basis]
    replace: yearly
    examples: [{input: "It runs on an annual basis.", output: "It runs yearly."}]
  - find: on a regular basis
    replace: regularly
    examples: [{input: "It runs on a regular basis.", output: "It runs regularly."}]
  - find: [in a timely manner, in a timely fashion]
    replace: promptly
    examples: [{input: "Reply in a timely manner.", output: "Reply promptly."}]
  - find: [in the majority of cases, in most instances]
    replace: usually
    examples: [{input: "It works in most instances.", output: "It works usually."}]
  - find: a sufficient number of
    replace: enough
    examples: [{input: "We have a sufficient number of seats.", output: "We have enough seats."}]
  - find: each and every
    replace: every
    examples: [{input: "Check each and every bolt.", output: "Check every bolt."}]
  - find: any and all
    replace: all
    examples: [{input: "Report any and all faults.", output: "Report all faults."}]
  - find: first and foremost
    replace: first
    examples: [{input: "First and foremost, be kind.", output: "First, be kind."}]
  - find: per annum
    replace: a year
    examples: [{input: "It pays five percent per annum.", output: "It pays five percent a year."}]
  - find: [has the ability to, has the capability to]
    replace: can
    examples: [{input: "It has the ability to fly.", output: "It can fly."}]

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
