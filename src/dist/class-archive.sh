# A class-data archive holds the classes that the common commands load, so that Java starts faster.
# It is optional, and fits only the jar and the build of Java that made it.
#
# Beside ARCHIVE are ARCHIVE.jar-time, which has the jar's time and names the Java, and
# ARCHIVE.own-time, which has the archive's. Java does not notice damage within an archive, so one
# whose time has changed is made again. An empty archive notes that this Java could not make one.

java_build=$("$java" -Xinternalversion 2>/dev/null) || java_build=unknown
usable_archive=

# Whether the archive $1 need not be made. Sets $usable_archive if Java can start from it.
find_archive() {
  have_same_time "$jar" "$1.jar-time" && have_same_time "$1" "$1.own-time" || return 1
  [ "$(cat "$1.jar-time" 2>/dev/null)" = "$java_build" ] || return 1
  if [ -s "$1" ] && [ -r "$1" ]; then usable_archive=$1; fi
}

have_same_time() {
  [ -f "$1" ] && [ -f "$2" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

# Makes the archive $1, an absolute path, unless another launch is doing so. It takes some seconds,
# prints nothing, and never fails.
make_archive() (
  exec </dev/null >/dev/null 2>&1
  set +e
  archive=$1
  # The scratch folder is also the lock. An old one is from a launch that was killed.
  scratch=$archive.making
  [ -z "$(find "$scratch" -prune -mmin +10)" ] || rm -rf "$scratch"
  mkdir "$scratch" || exit 0
  trap 'rm -rf "$scratch"' EXIT
  trap 'exit 0' HUP INT TERM
  find_archive "$archive" && exit 0
  cd "$scratch" && printf '%s\n' "$java_build" >jar-time && touch -r "$jar" jar-time || exit 0

  # The user's options may start an agent or a debugger.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  # Two threads may list one lambda twice, and Java 17 can crash on that when it dumps.
  "$java" "@$dist/jvm.options" -Xmx256m -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes \
    -cp "$jar" doorprice.cli.TrainingRun &&
    awk '!seen[$0]++' classes >distinct &&
    "$java" -Xmx256m -Xshare:dump -XX:SharedClassListFile=distinct -XX:SharedArchiveFile=archive -cp "$jar"
  case $? in
    0) ;;
    # A signal stopped Java, so the next launch tries again.
    129 | 130 | 137 | 143) exit 0 ;;
    *) rm -f archive ;;
  esac
  [ -f archive ] || : >archive

  # A power cut must not leave a half-written archive under the final name.
  sync archive
  touch -r archive own-time && mv -f archive "$archive" && mv -f jar-time "$archive.jar-time" &&
    mv -f own-time "$archive.own-time"
  exit 0
)
