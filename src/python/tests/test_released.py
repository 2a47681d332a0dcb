import runpy
import sys


def test_a_script_of_an_earlier_release_prints_what_it_did(checkout, monkeypatch, capsys):
    release = checkout / "src/test/resources/released/349e730"
    monkeypatch.setattr(sys, "argv", ["analysis.py", str(release / "scenario"), str(release / "tournament")])

    runpy.run_path(str(release / "programs/analysis.py"))

    assert capsys.readouterr().out == (release / "programs/analysis-output.txt").read_text()
