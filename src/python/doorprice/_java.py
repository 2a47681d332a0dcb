"""Finds Java and the jar, and says why they do not work."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ._errors import JavaError

_OLDEST = 17
_ADVICE = f"doorprice needs Java {_OLDEST} or later: install a JDK, or set JAVA_HOME to one"
_USERS_OPTIONS = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")

# A session makes many short-lived objects, and Java would give them gigabytes if it could.
_MEMORY = ["-XX:+UseParallelGC", "-Xms192m", "-Xmn128m"]
# A game's first rounds are quicker if Java compiles sooner, and in smaller pieces.
_COMPILERS = [
    "-XX:Tier3InvocationThreshold=30",
    "-XX:Tier3MinInvocationThreshold=10",
    "-XX:Tier3CompileThreshold=300",
    "-XX:Tier0InvokeNotifyFreqLog=4",
    "-XX:FreqInlineSize=40",
    "-XX:InlineSmallCode=500",
]


def launch() -> tuple[list[str], dict[str, str]]:
    """The command line that starts a session, and its environment."""
    environment = dict(os.environ)
    # Java 24 and later would warn of Akka's use of sun.misc.Unsafe.
    options = ["-Dsun.misc.unsafe.memory.access=allow", *_COMPILERS]
    given = " ".join(environment.get(name, "") for name in _USERS_OPTIONS)
    if not re.search(r"Use\w+GC|-Xm|Size=|RAM|@|File=|Flags=", given):
        options += _MEMORY
    if sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8":
        # Java reads file names in the locale's character set, whatever Python does.
        options.append("-Ddoorprice.caller.LC_ALL=" + environment.get("LC_ALL", ""))
        environment["LC_ALL"] = "C.UTF-8"
    options += environment.get("JAVA_OPTS", "").split()
    return [_java(), *options, "-jar", _jar(), "session", "--drop-pending"], environment


def require_recent(java: str) -> None:
    """Raises if this Java is too old. It takes a moment, so it is for after a failure."""
    answer = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace", check=False)
    version = re.search(r'version "(?:1\.)?(\d+)', answer.stderr + answer.stdout)
    if version and int(version[1]) < _OLDEST:
        raise JavaError(f"{java} is Java {version[1]}, and {_ADVICE}") from None


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        place = f"JAVA_HOME, {home}, has no bin/java" if home else "There is no java on the PATH"
        raise JavaError(f"{place}. {_ADVICE}")
    return os.path.abspath(java)


def _jar() -> str:
    own = Path(__file__).with_name("doorprice.jar")
    named = os.environ.get("DOORPRICE_JAR")
    if own.is_file():
        return str(own)
    if not named:
        raise JavaError("This copy of doorprice holds no jar: install the wheel, or set DOORPRICE_JAR to doorprice.jar")
    if not os.path.isfile(named):
        raise JavaError(f"DOORPRICE_JAR names {named}, which is not a file")
    return os.path.abspath(named)
