# shellcheck shell=sh disable=SC2046,SC2086,SC2154
# How the JVM is found and started. A launcher sets $app to the folder that holds lariat.jar and
# lib/, sources this file, and calls launch with its arguments.

# The JVM's flags. Its log is off, because that goes to standard output.
jvm_flags='-XX:MaxRAMPercentage=75 -XX:-UsePerfData -Xshare:auto -Xlog:disable -XX:+DisplayVMOutputToStderr'
collector='-XX:+UseSerialGC'
# A small job is over before the optimising compiler could repay the processor time that it takes.
small_job_flags='-XX:TieredStopAtLevel=1'
small_file_blocks=256
# Any other job wants our loops optimised early, and in small units, so that the compiler's queue
# stays short: Vector API code crawls until its turn comes. A vector passed to a call that is not
# inlined would be boxed. Leave LoopUnrollLimit alone: a lower one stops plain loops vectorising.
large_job_flags='-XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,org.lariat.*::*,0.3
  -XX:CompileCommand=CompileThresholdScaling,org.lariat.linalg.*::*,0.05
  -XX:Tier4BackEdgeThreshold=10000000 -XX:FreqInlineSize=40
  -XX:CompileCommand=inline,org.lariat.linalg.internal.kernel.VectorKernels::sum'

# Adds what this machine offers and Java leaves unused by default.
add_hardware_flags() {
  if grep -qs -e '\[madvise]' -e '\[always]' /sys/kernel/mm/transparent_hugepage/enabled; then
    large_job_flags="$large_job_flags -XX:+UseTransparentHugePages"
  fi
  if grep -qsw avx512vl /proc/cpuinfo; then
    large_job_flags="$large_job_flags -XX:UseAVX=3"
  fi
}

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
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
esac

# An archive of classes suits one JVM only. The inode tells JVMs apart, and changes with an upgrade.
name_archive() {
  archive=$app/classes-$1.jsa
}
name_archive $(ls -iL "$java")

# Saves the classes that a short rehearsal loads, which shortens every later start. A truncated
# archive would crash the JVM, so one gets its name only after a trial. If none can be made, an
# empty one stops it from being tried again.
archive_classes() {
  set -- "$java" $jvm_flags $collector $small_job_flags -cp "$app/lariat.jar"
  LARIAT_PLUGINS='' "$@" "-XX:ArchiveClassesAtExit=$archive.$$" org.lariat.cli.internal.Rehearsal &&
    "$@" "-XX:SharedArchiveFile=$archive.$$" -XX:+VerifySharedSpaces -Xshare:on \
      -XX:+SuppressFatalErrorMessage -version &&
    mv -f "$archive.$$" "$archive" && return
  rm -f "$archive.$$"
  true >>"$archive"
} </dev/null >/dev/null 2>&1

# Whether the arguments ask the default solver for a model of small files (a block is 512 bytes).
is_small_job() {
  case ${1:-} in
    fit | path | cv | predict) ;;
    list | -*) return 0 ;;
    *) return 1 ;;
  esac
  for word; do
    case $word in
      - | --repeat* | --solver* | --penalty | --penalty=* | --plugins* | *.gz | *.xlsx) return 1 ;;
      -*=*) word=${word#*=} ;;
    esac
    case $word in /*) ;; *) word=./$word ;; esac
    [ -e "$word" ] || continue
    [ -n "$(find -H "$word" -prune -type f -size "-$small_file_blocks")" ] || return 1
  done
}

# Java refuses two collectors, so ours yields to options that name one, or name a file that might.
yield_collector() {
  case " $*" in
    *-XX:+Use*GC* | *-XX:Flags=* | *-XX:VMOptionsFile=* | *[[:space:]]@*) collector= ;;
  esac
}

launch() {
  yield_collector "${JAVA_TOOL_OPTIONS:-}" "${JDK_JAVA_OPTIONS:-}" "${_JAVA_OPTIONS:-}"
  [ -e "$archive" ] || [ ! -w "$app" ] || archive_classes
  yield_collector "${JAVA_OPTS:-}"

  if is_small_job "$@"; then
    jvm_flags="$jvm_flags $small_job_flags"
  else
    add_hardware_flags
    jvm_flags="$jvm_flags $large_job_flags"
  fi

  set -- -jar "$app/lariat.jar" "$@"
  [ ! -s "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "$@"
  [ ! -t 2 ] || [ "${TERM:-}" = dumb ] || set -- -Dlariat.progress=true "$@"
  set -f
  exec "$java" $jvm_flags $collector ${JAVA_OPTS:-} "$@"
}
