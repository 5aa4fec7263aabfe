"""The examples in the public docstrings run, and the changelog knows the version."""

import doctest
import re
import tomllib

import pytest

import xiangyin

EXAMPLES = {
    test.name: test
    for name in xiangyin.__all__
    for test in doctest.DocTestFinder().find(getattr(xiangyin, name), name)
    if test.examples
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_docstrings_example_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    report = []
    results = doctest.DocTestRunner(verbose=False).run(EXAMPLES[name], out=report.append)
    assert not results.failed, "".join(report)


def test_the_main_entry_points_have_examples():
    methods = ("speak", "stream", "analyze", "labels", "phonemes", "export", "read", "adjusted")
    assert {"Synthesizer", *(f"Synthesizer.{name}" for name in methods)} <= EXAMPLES.keys()


def test_the_changelog_has_the_version(repository):
    project = tomllib.loads((repository / "pyproject.toml").read_text("utf-8"))["project"]
    versions = re.findall(r"(?m)^## (\d\S*)", (repository / "CHANGELOG.md").read_text("utf-8"))
    assert versions[0] == project["version"]
