# Starts Java on reword.jar. The launchers read this file, after setting $jar, and $prepared: a folder
# that belongs to this one jar, in which a class archive and the unpacked models are kept.
# shellcheck shell=sh disable=SC2154

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" > /dev/null; then
  echo "reword: it needs Java 17 or later, and $java was not found" >&2
  exit 2
fi

# In the C locale, Java 17 cannot read arguments or file names with accents.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# The archive holds the classes that a typical run loads. Java ignores one that is stale or missing, but
# crashes on half of one, so it gets its name last. A failure is not tried again.
prepare() (
  mkdir -p "$prepared" && cd "$prepared" && : > tried || exit
  "$java" -XX:DumpLoadedClassList="$$.list" -Dreword.unpacked=. -cp "$jar" \
    dev.reword.cli.WarmUp "$$.samples" &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$$.list" -XX:SharedArchiveFile="$$.jsa" -cp "$jar" &&
    mv "$$.jsa" classes.jsa
  rm -rf "$$".*
)
[ -e "$prepared/tried" ] || prepare < /dev/null > /dev/null 2>&1 || :

# Java's optimising compiler needs many seconds to pay for itself. It is left on for servers, for
# standard input, and for a file of more than 50 MB.
is_short_job() {
  case ${1:-} in serve | lsp | generate) return 1 ;; esac
  [ ! -p /dev/stdin ] || [ -e "$last" ] || return 1
  [ ! -f "$last" ] || [ "$(wc -c < "$last")" -lt 50000000 ]
}
for last in "" "$@"; do :; done
tuning=
if is_short_job "$@"; then tuning=-XX:TieredStopAtLevel=1; fi
case ${REWORD_JAVA_OPTIONS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-} in
  *GC*) ;;
  *) [ -z "$tuning" ] || tuning="$tuning -XX:+UseSerialGC" ;;
esac

terminals=
if [ -t 1 ]; then terminals=out; fi
if [ -t 2 ]; then terminals=$terminals,err; fi

# Without -Xlog:disable, a word about the archive would land in the rewritten document. The user's options
# are a list, so they are split on purpose.
# shellcheck disable=SC2086
exec "$java" -XX:SharedArchiveFile="$prepared/classes.jsa" -Xlog:disable -XX:-UsePerfData $tuning \
  -Dreword.unpacked="$prepared" -Dreword.terminals="$terminals" ${REWORD_JAVA_OPTIONS:-} \
  -cp "$jar" dev.reword.cli.Main "$@"
