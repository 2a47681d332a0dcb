import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest

import doorprice

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it finds processes in /proc")
FOR_MINUTES = ("tournament", "south-carolina", "--replications", "500", "--out")


def jvms_of(parent):
    children = [pid for file in Path(f"/proc/{parent}/task").glob("*/children") for pid in file.read_text().split()]
    return [int(pid) for pid in children if is_running(pid) and Path(f"/proc/{pid}/comm").read_text() == "java\n"]


def is_running(pid):
    try:
        return "zombie" not in Path(f"/proc/{pid}/status").read_text()
    except (FileNotFoundError, ProcessLookupError):
        return False


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_java_ends_with_a_python_that_is_killed_while_it_is_busy_and_has_forked(tmp_path):
    script = f"""
import doorprice, os, sys
doorprice.command("check", "tiny")
if os.fork() == 0:
    print(doorprice.quote("tiny", {{}})["status"], flush=True)
    sys.stdin.read()
    os._exit(0)
doorprice.command(*{FOR_MINUTES}, {str(tmp_path)!r})
"""
    with subprocess.Popen([sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as python:
        try:
            assert python.stdout.readline() == b"short\n"
            eventually((tmp_path / "plan.json").exists)
            (jvm,) = jvms_of(python.pid)
        finally:
            python.kill()
        eventually(lambda: not is_running(jvm))


def test_a_java_that_dies_raises_and_the_next_call_starts_another():
    def kill(game):
        for jvm in jvms_of(os.getpid()):
            os.kill(jvm, signal.SIGKILL)
        return {"pine": 70}

    with pytest.raises(doorprice.JavaError, match="killed by signal 9"):
        doorprice.negotiate("tiny", kill)
    assert doorprice.command("check", "tiny")["suppliers"] == 3


def test_an_interrupt_stops_the_command_and_no_late_reply_passes_for_the_next(tmp_path):
    def interrupt():
        eventually((tmp_path / "plan.json").exists)
        signal.pthread_kill(threading.main_thread().ident, signal.SIGUSR1)

    signal.signal(signal.SIGUSR1, signal.default_int_handler)
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        doorprice.command(*FOR_MINUTES, tmp_path)
    assert jvms_of(os.getpid()) == []
    assert doorprice.command("check", "tiny")["suppliers"] == 3


def test_java_opens_no_port_and_follows_the_working_directory(tmp_path, monkeypatch):
    doorprice.command("scenarios", "tiny", "--out", tmp_path / "mine")
    monkeypatch.chdir(tmp_path)
    assert doorprice.negotiate("mine").summary["status"] == "agreed"
    (jvm,) = jvms_of(os.getpid())
    files = {os.path.realpath(file).rpartition("/")[2] for file in Path(f"/proc/{jvm}/fd").iterdir()}
    tables = [file for file in Path(f"/proc/{jvm}/net").iterdir() if file.name in ("tcp", "tcp6", "udp", "udp6")]
    sockets = {f"socket:[{line.split()[9]}]" for file in tables for line in file.read_text().splitlines()[1:]}
    assert "doorprice.jar" in files
    assert not files & sockets


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({"JAVA_HOME": "nowhere"}, "nowhere, has no bin/java"),
        ({"JAVA_HOME": "", "PATH": "nowhere"}, "no java on the PATH.*Java 17 or later"),
        ({"DOORPRICE_JAR": ""}, "holds no jar"),
        ({"DOORPRICE_JAR": "nowhere.jar"}, "nowhere.jar, which is not a file"),
        ({"DOORPRICE_JAR": __file__}, "corrupt jarfile"),
        ({"JAVA_OPTS": "-Xmx1k"}, "Too small maximum heap"),
    ],
)
def test_a_java_that_cannot_start_is_explained(variables, message, monkeypatch):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    with pytest.raises(doorprice.JavaError, match=message):
        doorprice.solve("tiny")


@pytest.mark.parametrize(("version", "major"), [("1.8.0_392", 8), ("11.0.2", 11)])
def test_an_old_java_is_named(version, major, tmp_path, monkeypatch):
    java = tmp_path / "bin/java"
    java.parent.mkdir()
    java.write_text(f"#!/bin/sh\n[ $1 = -version ] && echo 'openjdk version \"{version}\"' >&2\n")
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(doorprice.JavaError, match=f"is Java {major}, and doorprice needs Java 17"):
        doorprice.solve("tiny")


def test_gymnasium_is_needed_only_for_the_environment():
    script = "import sys; sys.modules['gymnasium'] = None; from doorprice import *; import doorprice; doorprice.Env"
    failure = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stderr
    assert failure.endswith("ImportError: doorprice.Env needs Gymnasium: pip install gymnasium\n")
