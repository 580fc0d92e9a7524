# shellcheck shell=sh disable=SC2046,SC2086,SC2154
# How the JVM is found and started. A launcher sets $app to the folder that holds lariat.jar and
# lib/, and $options to that of the *.options files; it sources this file, and calls launch with its
# arguments.

collector='-XX:+UseSerialGC'
small_file_blocks=256
rehearsal=org.lariat.cli.internal.Rehearsal

fail() {
  printf 'lariat: %s\n' "$1" >&2
  exit 2
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it to a JDK 17 or later."
else
  java=$(command -v java) || fail 'there is no java on the PATH. Install a JDK 17 or later, or set JAVA_HOME.'
fi

# In an ASCII locale, Java would mangle every other character in arguments and file names.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  *)
    case $(locale charmap 2>/dev/null) in
      ANSI_X3.4-1968 | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
    esac
    ;;
esac

# An archive of classes suits one JVM only. The inode tells JVMs apart, and changes with an upgrade.
name_archive() {
  archive=$app/classes-$1
}
name_archive $(ls -iL "$java")

run_java() {
  LARIAT_PLUGINS='' "$java" "@$options/any-job.options" $collector -cp "$app/lariat.jar" "$@"
}

# From Java 25 on, the classes can be saved linked and with their profiles, except the Vector API's.
save_linked_classes() {
  run_java "-XX:AOTCacheOutput=$draft" $rehearsal &&
    run_java "-XX:AOTCache=$draft" -XX:AOTMode=on -XX:+VerifySharedSpaces -version &&
    mv -f "$draft" "$archive.aot"
}

# Picocli's bytecode is so old that only a static archive takes it, and then only if no lambda there
# refers to it.
save_classes() {
  run_java "@$options/small-job.options" --add-exports=java.base/jdk.internal.module=ALL-UNNAMED \
    -Xshare:off "-XX:DumpLoadedClassList=$draft.all" $rehearsal --vector &&
    grep -v '^@lambda-proxy.*picocli' "$draft.all" >"$draft.list" &&
    run_java --add-modules=jdk.incubator.vector -Xshare:dump "-XX:SharedClassListFile=$draft.list" \
      "-XX:SharedArchiveFile=$draft" &&
    run_java "-XX:SharedArchiveFile=$draft" -Xshare:on -XX:+VerifySharedSpaces \
      -XX:+SuppressFatalErrorMessage -version &&
    mv -f "$draft" "$archive.jsa"
}

# Saves the classes that a short rehearsal loads, which shortens every later start. A truncated
# archive would crash the JVM, so one gets its name only after a trial. If none can be made, an
# empty one stops it from being tried again.
archive_classes() {
  draft=$archive.$$
  save_linked_classes || save_classes || true >>"$archive.jsa"
  rm -f "$draft" "$draft".*
} </dev/null >/dev/null 2>&1

# Sets $job to brief if the arguments ask for one run of the default solver, to small if its files
# are small too (a block is 512 bytes), and otherwise to large.
classify_job() {
  job=small
  case ${1:-} in
    fit | path | cv | predict) ;;
    list | -*) return ;;
    *) job=large && return ;;
  esac
  for word; do
    case $word in
      --repeat* | --solver* | --penalty | --penalty=* | --plugins*) job=large && return ;;
      - | *.gz | *.xlsx) job=brief ;;
      -*=*) word=${word#*=} ;;
    esac
    case $word in /*) ;; *) word=./$word ;; esac
    if [ $job = small ] && [ -e "$word" ]; then
      [ -n "$(find -H "$word" -prune -type f -size "-$small_file_blocks")" ] || job=brief
    fi
  done
}

# Java refuses two collectors, so ours yields to options that name one, or name a file that might.
yield_collector() {
  case " $*" in
    *-XX:+Use*GC* | *-XX:Flags=* | *-XX:VMOptionsFile=* | *[[:space:]]@*) collector= ;;
  esac
}

# What this machine offers and Java leaves unused by default. Huge pages spare even a short run most
# of its page faults.
hardware=
if { read -r modes </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null; then
  case $modes in *'[madvise]'* | *'[always]'*) hardware=-XX:+UseTransparentHugePages ;; esac
fi

add_wide_vectors() {
  ! grep -qsw avx512vl /proc/cpuinfo || hardware="$hardware -XX:UseAVX=3"
}

launch() {
  yield_collector "${JAVA_TOOL_OPTIONS:-}" "${JDK_JAVA_OPTIONS:-}" "${_JAVA_OPTIONS:-}"
  [ -e "$archive.jsa" ] || [ -e "$archive.aot" ] || [ ! -w "$app" ] || archive_classes
  yield_collector "${JAVA_OPTS:-}"

  classify_job "$@"
  [ $job = small ] || add_wide_vectors

  set -- -jar "$app/lariat.jar" "$@"
  [ ! -s "$archive.jsa" ] || set -- "-XX:SharedArchiveFile=$archive.jsa" "$@"
  # Java refuses an AOT cache beside other options on archives.
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-Xshare* | *-XX:*Archive* | *-XX:*ClassList* | *-XX:AOT*) ;;
    *) [ ! -s "$archive.aot" ] || set -- "-XX:AOTCache=$archive.aot" "$@" ;;
  esac
  [ ! -t 2 ] || [ "${TERM:-}" = dumb ] || set -- -Dlariat.progress=true "$@"
  set -f
  set -- "@$options/$job-job.options" $hardware $collector ${JAVA_OPTS:-} "$@"
  [ $job != brief ] || set -- "@$options/large-job.options" "$@"
  exec "$java" "@$options/any-job.options" "$@"
}
