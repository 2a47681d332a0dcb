import base64
import csv
import hashlib
import importlib.metadata
import os
import re
import subprocess
import sysconfig
import venv
import zipfile

import pytest


@pytest.fixture
def wheel(checkout):
    return max((checkout / "target").glob("doorprice-*-py3-none-any.whl"), key=os.path.getmtime)


def test_lists_the_hash_of_every_file_and_needs_gymnasium_only_as_an_extra(wheel):
    with zipfile.ZipFile(wheel) as archive:
        (info,) = (path for path in zipfile.Path(archive).iterdir() if path.name.endswith(".dist-info"))
        *listed, own = csv.reader((info / "RECORD").read_text().splitlines())
        assert [name for name, _, _ in [*listed, own]] == [
            file for file in archive.namelist() if not file.endswith("/")
        ]
        for name, digest, size in listed:
            content = archive.read(name)
            expected = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
            assert (digest, int(size)) == ("sha256=" + expected, len(content))
        needs = importlib.metadata.PathDistribution(info).requires
    assert [need for need in needs if "extra" in need] == ['gymnasium>=1.1; extra == "gym"']


def test_runs_the_manuals_examples_in_a_fresh_environment(wheel, checkout, tmp_path):
    home = tmp_path / "vénv"
    venv.create(home, symlinks=True)
    # It borrows pip, pandas and Gymnasium, so that nothing is downloaded.
    (packages,) = home.glob("lib/*/site-packages")
    borrowed = {str(importlib.metadata.distribution(name).locate_file("")) for name in ("pip", "pandas", "gymnasium")}
    (packages / "borrowed.pth").write_text("\n".join({sysconfig.get_path("purelib"), *borrowed}))
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "DOORPRICE_JAR")}

    def python(*arguments):
        done = subprocess.run(
            [home / "bin/python", *arguments],
            cwd=tmp_path,
            env={**environment, "LC_ALL": "C", "JAVA_OPTS": "-XX:TieredStopAtLevel=1"},
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    python("-m", "pip", "install", "--no-index", "--disable-pip-version-check", f"{wheel}[gym]")
    pages = "".join((checkout / "docs" / page).read_text() for page in ("python.md", "researcher.md"))
    examples = re.findall(r"```python\n(.*?)```", pages, re.DOTALL)
    out = python("-c", "\n".join([*examples, "print(doorprice.__file__)"])).splitlines()
    assert re.fullmatch(r"agreed [\d.]+", out[0])
    assert any(re.fullmatch(r"agreed [\d.]+ [\d.]+", line) for line in out)
    assert re.fullmatch(r"\d+ +\d+ +True +[\d.e+]+", out[-2])
    assert out[-1].startswith(str(packages))
