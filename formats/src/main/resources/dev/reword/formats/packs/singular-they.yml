# Writes they for he and she, and makes the verbs agree.
rules:
  - find: [he, she]
    replace: they
    agree: plural
    id: they
    examples: [{input: "She opens the file and reads it.", output: "They open the file and read it."}]
  - find: [he or she, she or he, he/she, she/he, s/he, "(s)he", he and she, she and he]
    replace: they
    agree: plural
    examples: [{input: "If he or she forgets, reset it.", output: "If they forget, reset it."}]
  - find: [him, him or her, her or him, him/her, her/him]
    replace: them
    allOrNone: true
    examples: [{input: "We thanked him.", output: "We thanked them."}]
  - match: "him and (her && !#Possessive)"
    replace: them
    allOrNone: true
    id: him-and-her
    examples: [{input: "We thanked him and her.", output: "We thanked them."}]
  - find: [his or her, her or his, his/her, her/his, his and her]
    replace: their
    allOrNone: true
    examples: [{input: "Each brings his or her own.", output: "Each brings their own."}]
  - match: "((his|her) && #Possessive)"
    replace: their
    allOrNone: true
    id: their
    examples: [{input: "Her coat is wet.", output: "Their coat is wet."}]
  - match: "(her && !#Possessive)"
    replace: them
    allOrNone: true
    id: her-as-object
    examples: [{input: "I gave her the book.", output: "I gave them the book."}]
  - match: "(his && !#Possessive)"
    replace: theirs
    allOrNone: true
    id: his-alone
    examples: [{input: "The choice was his.", output: "The choice was theirs."}]
  - find: [hers, his or hers, hers or his, his/hers]
    replace: theirs
    allOrNone: true
    examples: [{input: "The choice was hers.", output: "The choice was theirs."}]
  - find: [himself, herself, himself or herself, herself or himself, him or herself, him- or herself, himself/herself, herself/himself, him/herself]
    replace: themselves
    allOrNone: true
    examples: [{input: "Let the user see for himself.", output: "Let the user see for themselves."}]
