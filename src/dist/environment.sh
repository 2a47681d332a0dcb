# Both Unix launchers read this. It exports a locale for Java, and sets $collector and $caller_locale.

# The parallel collector suits short runs, but Java refuses to start with two.
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *-XX:+Use*GC* | *@* | *OptionsFile=*) collector= ;;
  *) collector=-XX:+UseParallelGC ;;
esac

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
