# Neutral words for those that leave people out. A rule that is only sometimes right only reports.
# An edit is held back inside a pattern of "unsafeIn", and outside all those of "safeIn".
# The rules and examples are model-labelled.
rules:

  # Technical terms
  - find: [whitelist, white list]
    replace: allowlist
    inflect: noun
    examples: [{input: "Add it to a whitelist.", output: "Add it to an allowlist."}]
  - find: whitelist
    replace: allowlist
    inflect: verb
    id: whitelist-verb
    examples: [{input: "We whitelisted it.", output: "We allowlisted it."}]
  - find: blacklist
    replace: blocklist
    inflect: noun
    examples: [{input: "Check the blacklists.", output: "Check the blocklists."}]
  - find: blacklist
    replace: blocklist
    inflect: verb
    id: blacklist-verb
    examples: [{input: "We blacklisted it.", output: "We blocklisted it."}]
  - find: [master/slave, master-slave]
    replace: primary/replica
    unsafeIn:
      - "/^(hegel)/ * /^master/"
      - "/^(master|slave)/ /^(relation|dialectic|moral|dynamic|societ)/"
    examples:
      - {input: "It is a master/slave setup.", output: "It is a primary/replica setup."}
      - {input: "They studied the master-slave dialectic.", output: "They studied the master-slave dialectic."}
  - find: slave node
    replace: replica node
    inflect: noun
    examples: [{input: "Start the slave nodes.", output: "Start the replica nodes."}]
  - find: master node
    replace: primary node
    inflect: noun
    examples: [{input: "Start the master node.", output: "Start the primary node."}]
  - find: sanity check
    replace: quick check
    inflect: noun
    examples: [{input: "Run a sanity check.", output: "Run a quick check."}]
  - find: dummy value
    replace: placeholder value
    inflect: noun
    examples: [{input: "Pass a dummy value.", output: "Pass a placeholder value."}]
  - find: dummy data
    replace: sample data
    examples: [{input: "Load the dummy data.", output: "Load the sample data."}]
  - find: man-in-the-middle attack
    replace: on-path attack
    inflect: noun
    examples: [{input: "It stops a man-in-the-middle attack.", output: "It stops an on-path attack."}]
  - find: grandfather clause
    replace: legacy clause
    inflect: noun
    examples: [{input: "It has a grandfather clause.", output: "It has a legacy clause."}]

  # Work
  - find: [chairman, chairwoman]
    replace: chair
    inflect: noun
    examples: [{input: "We met the chairman.", output: "We met the chair."}]
  - find: [businessman, businesswoman]
    replace: businessperson
    inflect: noun
    examples: [{input: "We met the businessman.", output: "We met the businessperson."}]
  - find: [salesman, saleswoman]
    replace: salesperson
    inflect: noun
    examples: [{input: "We met the salesman.", output: "We met the salesperson."}]
  - find: [spokesman, spokeswoman]
    replace: spokesperson
    inflect: noun
    examples: [{input: "We met the spokesman.", output: "We met the spokesperson."}]
  - find: [policeman, policewoman]
    replace: police officer
    inflect: noun
    examples: [{input: "We met the policeman.", output: "We met the police officer."}]
  - find: fireman
    replace: firefighter
    inflect: noun
    examples: [{input: "We met the fireman.", output: "We met the firefighter."}]
  - find: [mailman, postman]
    replace: mail carrier
    inflect: noun
    examples: [{input: "We met the mailman.", output: "We met the mail carrier."}]
  - find: [congressman, congresswoman]
    replace: member of Congress
    inflect: noun
    examples: [{input: "We met the congressman.", output: "We met the member of Congress."}]
  - find: [councilman, councilwoman]
    replace: council member
    inflect: noun
    examples: [{input: "We met the councilman.", output: "We met the council member."}]
  - find: foreman
    replace: supervisor
    inflect: noun
    unsafeIn:
      - "jury /^forem[ae]n/"
      - "/^forem[ae]n/ of (the|a) .? jury"
    examples:
      - {input: "We met the foreman.", output: "We met the supervisor."}
      - {input: "The jury foreman rose.", output: "The jury foreman rose."}
  - find: workman
    replace: worker
    inflect: noun
    examples: [{input: "We met the workman.", output: "We met the worker."}]
  - find: craftsman
    replace: craftsperson
    inflect: noun
    examples: [{input: "We met the craftsman.", output: "We met the craftsperson."}]
  - find: tradesman
    replace: merchant
    inflect: noun
    unsafeIn:
      - "/^(skilled|plumb|electric|carpent|builder|hire|repairs?$|repaired|qualified|licensed|certified|trained|apprentic|master$|top$)/ * /^tradesm[ae]n/"
      - "/^tradesm[ae]n/ * /^(plumb|electric|carpent|builder|repairs?$|repaired|fix|install)/"
    examples:
      - {input: "We met the tradesman.", output: "We met the merchant."}
      - {input: "A skilled tradesman fixed the roof.", output: "A skilled tradesman fixed the roof."}
  - find: repairman
    replace: technician
    inflect: noun
    examples: [{input: "We met the repairman.", output: "We met the technician."}]
  - find: handyman
    replace: maintenance worker
    inflect: noun
    examples: [{input: "We met the handyman.", output: "We met the maintenance worker."}]
  - find: cameraman
    replace: camera operator
    inflect: noun
    examples: [{input: "We met the cameraman.", output: "We met the camera operator."}]
  - find: weatherman
    replace: forecaster
    inflect: noun
    examples: [{input: "We met the weatherman.", output: "We met the forecaster."}]
  - find: anchorman
    replace: anchor
    inflect: noun
    examples: [{input: "We met the anchorman.", output: "We met the anchor."}]
  - find: newsman
    replace: reporter
    inflect: noun
    examples: [{input: "We met the newsman.", output: "We met the reporter."}]
  - find: doorman
    replace: door attendant
    inflect: noun
    examples: [{input: "We met the doorman.", output: "We met the door attendant."}]
  - find: watchman
    replace: guard
    inflect: noun
    examples: [{input: "We met the watchman.", output: "We met the guard."}]
  - find: deliveryman
    replace: courier
    inflect: noun
    examples: [{input: "We met the deliveryman.", output: "We met the courier."}]
  - find: draftsman
    replace: drafter
    inflect: noun
    examples: [{input: "We met the draftsman.", output: "We met the drafter."}]
  - find: middleman
    replace: intermediary
    inflect: noun
    examples: [{input: "We met the middleman.", output: "We met the intermediary."}]
  - find: layman
    replace: layperson
    inflect: noun
    examples: [{input: "We met the layman.", output: "We met the layperson."}]
  - find: clergyman
    replace: cleric
    inflect: noun
    examples: [{input: "We met the clergyman.", output: "We met the cleric."}]
  - find: seaman
    replace: sailor
    inflect: noun
    unsafeIn:
      - "(able|ordinary|leading|bodied) /^seam[ae]n/"
    examples:
      - {input: "We met the seaman.", output: "We met the sailor."}
      - {input: "He was an able seaman.", output: "He was an able seaman."}
  - find: [sportsman, sportswoman]
    replace: athlete
    inflect: noun
    examples: [{input: "We met the sportsman.", output: "We met the athlete."}]
  - find: statesman
    replace: leader
    inflect: noun
    unsafeIn:
      - "elder /^statesm[ae]n/"
    examples:
      - {input: "We met the statesman.", output: "We met the leader."}
      - {input: "We met an elder statesman.", output: "We met an elder statesman."}
  - find: [kinsman, kinswoman]
    replace: relative
    inflect: noun
    examples: [{input: "We met the kinsman.", output: "We met the relative."}]
  - find: countryman
    replace: compatriot
    inflect: noun
    unsafeIn:
      - "(fellow|simple|humble|plain|true) /^countrym[ae]n/"
      - "/^countrym[ae]n/ (and|or) /^(town|city|countryw|women)/"
    examples:
      - {input: "We met the countryman.", output: "We met the compatriot."}
      - {input: "We met a fellow countryman.", output: "We met a fellow countryman."}
  - find: [horseman, horsewoman]
    replace: rider
    inflect: noun
    unsafeIn:
      - "(four|headless) /^horsem[ae]n/"
    examples:
      - {input: "We met the horseman.", output: "We met the rider."}
      - {input: "We fear the four horsemen.", output: "We fear the four horsemen."}
  - find: coachman
    replace: coach driver
    inflect: noun
    examples: [{input: "We met the coachman.", output: "We met the coach driver."}]
  - find: caveman
    replace: cave dweller
    inflect: noun
    examples: [{input: "We met the caveman.", output: "We met the cave dweller."}]
  - find: stewardess
    replace: flight attendant
    inflect: noun
    examples: [{input: "We met the stewardess.", output: "We met the flight attendant."}]
  - find: waitress
    replace: server
    inflect: noun
    examples: [{input: "We met the waitress.", output: "We met the server."}]
  - find: authoress
    replace: author
    inflect: noun
    examples: [{input: "We met the authoress.", output: "We met the author."}]
  - find: poetess
    replace: poet
    inflect: noun
    examples: [{input: "We met the poetess.", output: "We met the poet."}]
  - find: [headmaster, headmistress]
    replace: head teacher
    inflect: noun
    examples: [{input: "We met the headmaster.", output: "We met the head teacher."}]
  - find: housewife
    replace: homemaker
    inflect: noun
    examples: [{input: "We met the housewife.", output: "We met the homemaker."}]
  - find: cleaning lady
    replace: cleaner
    inflect: noun
    examples: [{input: "We met the cleaning lady.", output: "We met the cleaner."}]
  - find: [housemaid, chambermaid]
    replace: domestic worker
    inflect: noun
    examples: [{input: "We met the housemaid.", output: "We met the domestic worker."}]
  - find: patroness
    replace: patron
    inflect: noun
    examples: [{input: "We met the patroness.", output: "We met the patron."}]
  - find: forefather
    replace: ancestor
    inflect: noun
    examples: [{input: "We met the forefather.", output: "We met the ancestor."}]

  # Other words
  - find: mankind
    replace: humanity
    examples: [{input: "It helps all mankind.", output: "It helps all humanity."}]
  - find: manpower
    message: "Would \"staff\" or \"workers\" do?"
    severity: note
    examples: [{input: "We need manpower.", output: "We need manpower."}]
  - find: [man-made, manmade]
    replace: artificial
    unsafeIn:
      - "/^(man|made|manmade)$/ made? .? /^(disaster|catastrophe|crisis|crises|famine|climate|global|warming|problem|emission|pollution|hazard|cause|traged|threat|law|rule)/"
    examples:
      - {input: "It is a man-made lake.", output: "It is an artificial lake."}
      - {input: "It was a man-made disaster.", output: "It was a man-made disaster."}
  - find: [man-hour, man hour]
    replace: person-hour
    inflect: noun
    unsafeIn:
      - "man hours (later|earlier|before|after|ago|to)"
    examples:
      - {input: "It took ten man-hours.", output: "It took ten person-hours."}
      - {input: "We saw the man hours later.", output: "We saw the man hours later."}
  - find: unmanned
    replace: uncrewed
    safeIn:
      - "unmanned .{0,2} /^(flight|aircraft|aerial|air|space|mission|vehicle|probe|craft|rocket|satellite|drone|plane|vessel|ship|submarine|system|lander|rover|launch|capsule|test)/"
    examples:
      - {input: "It was an unmanned flight.", output: "It was an uncrewed flight."}
      - {input: "The desk was left unmanned.", output: "The desk was left unmanned."}
  - find: workmanship
    replace: craftwork
    unsafeIn:
      - "(in|of|and|or|poor|faulty|defective|shoddy|bad) workmanship"
    examples:
      - {input: "The workmanship is fine.", output: "The craftwork is fine."}
      - {input: "It covers defects in workmanship.", output: "It covers defects in workmanship."}
  - find: sportsmanship
    replace: fair play
    unsafeIn:
      - "#Adjective sportsmanship"
    examples:
      - {input: "They showed sportsmanship.", output: "They showed fair play."}
      - {input: "They showed poor sportsmanship.", output: "They showed poor sportsmanship."}
  - find: maiden name
    replace: birth name
    inflect: noun
    examples: [{input: "Give your maiden name.", output: "Give your birth name."}]
  - find: maiden voyage
    replace: first voyage
    inflect: noun
    examples: [{input: "It sank on its maiden voyage.", output: "It sank on its first voyage."}]
  - find: mother tongue
    replace: first language
    inflect: noun
    examples: [{input: "What is your mother tongue?", output: "What is your first language?"}]
  - find: [gentleman's agreement, gentlemen's agreement]
    replace: informal agreement
    examples: [{input: "It was a gentleman's agreement.", output: "It was an informal agreement."}]
  - find: you guys
    replace: you all
    unsafeIn:
      - "you (guys && #Possessive)"
    examples:
      - {input: "Thank you guys.", output: "Thank you all."}
      - {input: "We met you guys' friends.", output: "We met you guys' friends."}
  - find: handicapped parking
    replace: accessible parking
    examples: [{input: "We have handicapped parking.", output: "We have accessible parking."}]
  - find: hearing-impaired
    replace: hard-of-hearing
    examples: [{input: "It helps hearing-impaired users.", output: "It helps hard-of-hearing users."}]

  # These depend on the sentence.
  - find: slave
    message: "Of a machine, would \"replica\" or \"worker\" do?"
    severity: note
    inflect: noun
    examples: [{input: "Restart the slave.", output: "Restart the slave."}]
  - find: master branch
    message: "If the branch can be renamed, would \"main\" do?"
    severity: note
    examples: [{input: "Push to the master branch.", output: "Push to the master branch."}]
  - find: [crazy, insane]
    message: "Would \"surprising\" or \"extreme\" do?"
    severity: note
    examples: [{input: "The load is insane.", output: "The load is insane."}]
  - find: cripple
    message: "Would \"slow\" or \"disable\" do?"
    severity: note
    inflect: verb
    examples: [{input: "It crippled the server.", output: "It crippled the server."}]
  - find: [lame, dumb]
    message: "Would \"weak\" or \"simple\" do?"
    severity: note
    examples: [{input: "It is a dumb terminal.", output: "It is a dumb terminal."}]
  - find: guys
    message: "Would \"people\" or \"everyone\" do?"
    severity: note
    examples: [{input: "Hi guys.", output: "Hi guys."}]
  - find: grandfathered
    message: "Would \"exempt\" do?"
    severity: note
    examples: [{input: "Old plans are grandfathered.", output: "Old plans are grandfathered."}]
  - find: [wheelchair-bound, confined to a wheelchair]
    message: "Would \"uses a wheelchair\" do?"
    severity: note
    examples: [{input: "He is wheelchair-bound.", output: "He is wheelchair-bound."}]
  - find: [the disabled, the handicapped]
    message: "Of people, would \"disabled people\" do?"
    severity: note
    examples: [{input: "It helps the handicapped.", output: "It helps the handicapped."}]
  - find: freshman
    message: "Would \"first-year student\" do?"
    severity: note
    inflect: noun
    examples: [{input: "She is a freshman.", output: "She is a freshman."}]
