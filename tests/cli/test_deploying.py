import tomllib
from importlib.metadata import version

import pytest

from explorer.cli.main import main
from explorer.locations import APP


def test_version_is_that_of_the_distribution(capsys):
    with pytest.raises(SystemExit) as stop:
        main(["--version"])
    assert stop.value.code == 0
    assert capsys.readouterr().out == f"units-explorer {version('cellml-units-explorer')}\n"


def test_streamlit_is_pinned_to_the_minor_version_under_test():
    major, minor = map(int, version("streamlit").split(".")[:2])
    pin = f"streamlit>={major}.{minor},<{major}.{minor + 1}"
    assert pin in (APP / "requirements.txt").read_text().split()


def test_a_changed_file_is_not_reloaded_under_a_running_class():
    config = tomllib.loads((APP / ".streamlit/config.toml").read_text())
    assert config["server"]["fileWatcherType"] == "none"
