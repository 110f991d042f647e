# Sourced by the scripts here, with $root set to the checkout or the unpacked archive. Sets $java and $jar, and defines build_if_stale.

# An unpacked archive has its jar in lib, and nothing to build it from.
built=$root/target
[ -f "$root/pom.xml" ] || built=$root/lib
jar=$built/ordino.jar
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  printf 'ordino: %s\n' "$1" >&2
  exit 1
}

# expect PATTERN COMMAND...: the command succeeds and prints a line that matches. What it printed is left in ./output.
expect() {
  pattern=$1
  shift
  "$@" >output 2>&1 && grep -Eq -- "$pattern" output || {
    cat output >&2
    fail "${0##*/}: '$*' failed, or printed no '$pattern'."
  }
}

command -v "$java" >/dev/null || fail "cannot run $java. Install a JDK of version 17 or later, or point JAVA_HOME at one."

# In an ASCII locale, or one that is not installed, Java cannot open a path with an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  *)
    case $(locale charmap 2>&1) in
      ANSI_X3.4-1968 | US-ASCII | *[[:space:]]* | '') export LC_ALL=C.UTF-8 ;;
    esac
    ;;
esac

# What the jar is built from. Folders count too, so that a deleted source is noticed.
sources='pom.xml .mvn src/main models'
# The Maven profile, if any. It builds in a folder of its name.
profile=

is_fresh() {
  [ -f "$jar" ] && [ -z "$(cd "$root" && find $sources -newer "$jar" -print)" ]
}

# Builds a private copy and renames the jar into place, so that no run ever sees half a jar.
build() (
  command -v mvn >/dev/null || fail "Maven is needed to build $jar. Install it, so that mvn is on the PATH."
  mkdir -p "${jar%/*}" && [ -w "$root/target" ] || fail "cannot build: $root/target cannot be written."
  # Where there is no flock, runs that start together each build; that is slower but as safe.
  if command -v flock >/dev/null; then
    exec 9>"$root/target/build.lock"
    flock 9 || true
    is_fresh && exit 0
  fi
  echo "Building $jar" >&2
  work=$(mktemp -d "$root/target/build.XXXXXX") || exit 1
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  cd "$work" && : >started && mkdir src || exit 1
  for source in $sources; do
    cp -R "$root/$source" "$source" || exit 1
  done
  if ! MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn -B -q -Dmaven.test.skip=true -DjarOnly ${profile:+-P$profile} package </dev/null >log 2>&1; then
    cat log >&2
    fail "the build failed. Maven's output is above."
  fi
  # Dated from the start, so that an edit made during the build is newer.
  touch -r started "target/$profile/ordino.jar" && mv -f "target/$profile/ordino.jar" "$jar"
)

build_if_stale() {
  [ -f "$root/pom.xml" ] || return 0
  is_fresh || build || exit 1
}

# A class-data archive halves the time to a first answer. It suits one jar and one JVM, so a note
# beside it names the JVM; a JVM that finds it unsuitable starts without it.
archive=$built/ordino.jsa

has_archive() {
  [ "$archive.jvm" -nt "$jar" ] && read -r archived_for <"$archive.jvm" && [ "$archived_for" -ef "$(command -v "$java")" ]
}

# Failing here only makes each start slower, so nothing is reported, and it is not tried again.
build_archive() (
  work=$(mktemp -d "$built/archive.XXXXXX") || exit 0
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  unset ORDINO_EXTENSIONS
  "$java" -XX:DumpLoadedClassList="$work/classes" -jar "$jar" solve "$root/scripts/start-up-sample.xml" --timeout 20s &&
    { "${java%java}jar" tf "$jar" | grep -E '^org/(ordino|tukaani)/.*\.class$' | sed 's/\.class$//' >>"$work/classes"; } &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/jsa" -cp "$jar" &&
    mv -f "$work/jsa" "$archive"
  command -v "$java" >"$work/jvm" && mv -f "$work/jvm" "$archive.jvm"
) </dev/null >/dev/null 2>&1

archive_if_stale() {
  has_archive || build_archive || true
}

# The programs of src/tools/java have a jar of their own, which holds the product's classes too.
tools=$root/target/tools/ordino.jar

build_tools_if_stale() (
  profile=tools jar=$tools sources="$sources src/tools"
  build_if_stale
)

# run_tool [JVM_OPTION...] CLASS [ARGUMENT...]
run_tool() {
  build_tools_if_stale || exit 1
  "$java" ${ORDINO_JAVA_OPTS:-} -Dordino.root="$root" -cp "$tools" "$@"
}
