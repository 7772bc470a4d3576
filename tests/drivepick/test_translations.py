import os
import re
import shutil
import subprocess
import sys

import pytest
from babel.messages.pofile import read_po

from tests.support.processes import ROOT

MESSAGES = "locale/hu/LC_MESSAGES/django.po"


def placeholders(text):
    return set(re.findall(r"\{\w+\}|%\(\w+\)s", str(text)))


def test_every_text_in_the_source_has_a_hungarian_translation(tmp_path):
    if not shutil.which("xgettext"):
        pytest.skip("GNU gettext is needed to collect the texts")
    for app in {"drivepick", *(path.parent.name for path in ROOT.glob("*/apps.py"))}:
        shutil.copytree(ROOT / app, tmp_path / app)
    shutil.move(tmp_path / "drivepick" / "locale", tmp_path)
    collect = [sys.executable, "-m", "django", "makemessages", "-l", "hu", "--no-obsolete"]
    subprocess.run(collect, cwd=tmp_path, env={"PATH": os.environ["PATH"]}, check=True)
    with (tmp_path / MESSAGES).open("rb") as file:
        messages = [message for message in read_po(file) if message.id]
    assert len(messages) > 300
    assert [m.id for m in messages if m.fuzzy or not m.string] == []
    assert [m.id for m in messages if placeholders(m.id) != placeholders(m.string)] == []
