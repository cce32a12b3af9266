extends: substitution
message: "Use '%s' for '%s'."
swap:
  in order to: to
