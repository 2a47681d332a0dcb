# Both Unix launchers read this, with $dist as its folder and $java and $jar set. It exports a
# locale for Java, and defines how to start it.

. "$dist/tuning.sh"
. "$dist/class-archive.sh"

# Policy programs get the caller's LC_ALL back from this property.
caller_locale=-Ddoorprice.caller.LC_ALL=${LC_ALL:-}

# Java reads file names and arguments in the locale's character set, and no option changes that.
# The set is ASCII in the C locale, and also if any LC_ variable names a locale that is not
# installed, of which `locale` then complains.
case $(locale charmap 2>&1) in
  '' | ANSI_X3.4* | *ASCII | 646 | *' '*)
    LC_ALL=$(locale -a 2>/dev/null | LC_ALL=C awk '
      tolower($0) ~ /\.utf-?8$/ && (found == "" || /^C\./) { found = $0 }
      END { print (found == "" ? "C.UTF-8" : found) }')
    export LC_ALL
    ;;
esac

# Replaces the shell with doorprice.
run_doorprice() {
  choose_tuning "$@"
  # JAVA_OPTS is split into words, but its patterns are not expanded. It comes last, so it wins.
  set -f
  # -jar would read the jar's index twice. Java's log would tell of an archive that it cannot use.
  # shellcheck disable=SC2086
  exec "$java" ${usable_archive:+"-XX:SharedArchiveFile=$usable_archive"} -Xlog:disable \
    "@$dist/jvm.options" "$caller_locale" $tuning ${JAVA_OPTS:-} -cp "$jar" doorprice.cli.Main "$@"
}
