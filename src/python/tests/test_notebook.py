import nbclient
import nbformat


def test_runs_and_its_learner_ends_below_the_ladder(checkout):
    notebook = nbformat.read(checkout / "docs/examples/rules-and-learning.ipynb", as_version=4)
    # The last cell of code asserts the comparison.
    nbclient.execute(notebook, timeout=300)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 2
    assert any("<iframe" in output.get("data", {}).get("text/html", "") for output in outputs)
    assert any(output.get("text", "").startswith("Mean regret: the learner") for output in outputs)
