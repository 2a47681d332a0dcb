# Chooses Java's collector, heap and compilers for one command.

# Sets $tuning. Whatever the user's options speak of is left to them: Java refuses to start with two
# collectors, or with a first heap larger than the largest.
choose_tuning() {
  tuning=
  users_options="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  case $users_options in
    *@* | *OptionsFile=* | *-XX:Flags=*) return ;;
    *-XX:+Use*GC*) ;;
    *-Xm[nsx]* | *Heap*Size=* | *NewSize=* | *RAM*) tuning=-XX:+UseParallelGC ;;
    # By default the heap starts at a share of the machine's memory, and grows until collecting takes
    # 1 % of the time, which gives gigabytes to a small run on a large machine. This allows 5 %.
    *)
      tuning='-XX:+UseParallelGC -Xms256m -XX:NewSize=128m -XX:GCTimeRatio=19'
      # Only a large market gains from more room for short-lived objects.
      if ! names_market_over 65536 "$@"; then
        tuning="$tuning -XX:MaxNewSize=160m"
      elif ! names_market_over 4194304 "$@"; then
        tuning="$tuning -XX:MaxNewSize=352m"
      fi
      ;;
  esac
  case $users_options in
    *Tiered* | *CompilationMode*) ;;
    # A short command ends before the optimizing compiler, and profiling for it, have paid.
    *) if is_short "$@"; then tuning="$tuning -XX:TieredStopAtLevel=1"; fi ;;
  esac
}

# In doubt a command is long: the wrong guess then costs a second, not a share of a long run.
is_short() {
  case ${1:-} in
    '' | -* | completion | scenarios) return 0 ;;
    negotiate | quote | check) shift ;;
    *) return 1 ;;
  esac
  option=
  for word; do
    case $option$word in
      --out | --seed | --price | --policy) option=$word= && continue ;;
      --policy=ladder | --policy=fixed-step | --policy=percent-raise | --policy=shadow-price) ;;
      --out=* | --seed=* | --price=* | --json | --help) ;;
      -*) return 1 ;;
      *) is_small_scenario "$word" || return 1 ;;
    esac
    option=
  done
}

# Whether any of the other arguments is a scenario whose supply.csv has more than $1 bytes.
names_market_over() {
  bytes=$1
  shift
  for argument; do
    if is_larger "$argument/supply.csv" "$bytes"; then return 0; fi
  done
  return 1
}

# Whether the file $1 has more than $2 bytes.
is_larger() {
  [ -f "$1" ] && [ "$(wc -c 2>/dev/null <"$1")" -gt "$2" ] 2>/dev/null
}

# A bundled scenario, or one of up to some 150 suppliers with no setting that can multiply the work.
is_small_scenario() {
  [ -d "$1" ] || return 0
  [ -f "$1/supply.csv" ] && [ -f "$1/scenario.conf" ] &&
    ! names_market_over 65536 "$1" && ! is_larger "$1/samples.csv" 4194304 &&
    ! grep -Eqs '^[^#"]*(method|samples|policy|strategy|zones|market|rounds|work-limit)' "$1/scenario.conf"
}
