"""A command writes all its files whole, or changes none, and says why."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.browser.servers import free_port
from tlviz.cli import main
from tlviz.engine.errors import InputError
from tlviz.site.folder import write_site

SHEET = ["worksheet", "--set", "a", "--count", "1"]
OLD = {"a.tex": b"old sheet", "key.tex": b"old key"}
needs_dev_full = pytest.mark.skipif(not Path("/dev/full").exists(), reason="no /dev/full")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, content in OLD.items():
        Path(name).write_bytes(content)


def contents():
    return {str(path): path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def shell(line, unbuffered=""):
    """The status, standard output and standard error of a line of shell."""
    script = f'tlviz() {{ "$0" -B -m tlviz "$@"; }}; {line}'
    environment = os.environ | {"PYTHONUNBUFFERED": unbuffered}
    run = subprocess.run(["sh", "-c", script, sys.executable], env=environment, capture_output=True)
    return run.returncode, run.stdout.decode(), run.stderr.decode()


@pytest.mark.parametrize("command", ["draw d1", "worksheet --set a --key key.tex"])
def test_a_full_disk_leaves_the_old_files(command):
    status, _, error = shell(f"ulimit -f 1; tlviz {command} -o a.tex")
    assert (status, error, contents()) == (2, "tlviz: Cannot write a.tex: File too large.\n", OLD)


@pytest.mark.parametrize("output", ["a.tex", "new.tex", "-"])
@pytest.mark.parametrize("key", ["missing/key.tex", ".", "", "key.tex/key.tex", "k" * 300, "loop"])
def test_no_sheet_is_written_without_its_key(capsys, output, key):
    Path("loop").symlink_to("loop")
    assert main([*SHEET, "-o", output, "--key", key]) == 2
    out, error = capsys.readouterr()
    assert (out, contents()) == ("", OLD | {"loop": False})
    assert error.startswith("tlviz: Cannot write")


def test_a_link_and_the_permissions_outlast_the_file():
    Path("a.tex").chmod(0o640)
    Path("link.tex").symlink_to("a.tex")
    assert main([*SHEET, "-o", "link.tex", "--key", "k" * 255]) == 0
    assert Path("link.tex").is_symlink() and "Name:" in Path("a.tex").read_text()
    modes = [Path(name).stat().st_mode for name in ("a.tex", "k" * 255)]
    assert modes == [0o100640, Path("key.tex").stat().st_mode]


def test_a_write_protected_file_is_not_replaced(monkeypatch, capsys):
    monkeypatch.setattr(os, "access", lambda path, _: path.name != "key.tex")  # root may do all
    assert main([*SHEET, "-o", "a.tex", "--key", "key.tex"]) == 2
    assert (capsys.readouterr().err.count("key.tex: It is read-only"), contents()) == (1, OLD)


def test_a_file_that_cannot_be_renamed_over_is_written_in_place(monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "replace", refuse)
    assert main([*SHEET, "-o", "a.tex"]) == 0
    assert contents().keys() == OLD.keys() and "Name:" in Path("a.tex").read_text()


def test_a_named_pipe_is_written_to_and_stays_a_pipe():
    os.mkfifo("pipe.svg")
    with ThreadPoolExecutor() as pool:
        read = pool.submit(Path("pipe.svg").read_text, "utf-8")
        assert main(["draw", "d1", "-o", "pipe.svg"]) == 0
    assert "</svg>" in read.result() and Path("pipe.svg").is_fifo()


def test_files_that_the_shell_has_opened_are_added_to():
    Path("out.tex").symlink_to("/dev/stdout")
    command = "tlviz worksheet --set a -o out.tex --key /dev/fd/3 3>>key.tex"
    assert shell(f"{{ echo before; {command}; echo after; }} >a.tex") == (0, "", "")
    sheet = Path("a.tex").read_text()
    assert sheet.startswith("before\n\\documentclass") and sheet.endswith("{document}\nafter\n")
    assert Path("key.tex").read_text().startswith("old key\\documentclass")


@pytest.mark.parametrize(
    ("redirection", "cause"),
    [
        pytest.param(">/dev/full", "No space left on device", marks=needs_dev_full),
        (">&-", "It is closed"),
    ],
)
@pytest.mark.parametrize(
    "command",
    ["factor d1", "module --strands 2 --through 0", "--help", "worksheet --set a --key key.tex"],
)
def test_a_standard_output_that_takes_nothing_gets_one_line(command, redirection, cause):
    status, _, error = shell(f"tlviz {command} {redirection}")
    assert (status, error) == (2, f"tlviz: Cannot write to standard output: {cause}.\n")
    assert contents() == OLD


def test_a_server_says_so_too(capsys, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        assert main(["serve", "--no-show", "--port", str(free_port())]) == 2
    assert "standard output: It is closed" in capsys.readouterr().err


def test_half_a_sheet_on_an_unbuffered_output_is_a_failure():
    status, _, error = shell("ulimit -f 1; tlviz worksheet --set a >a.tex", unbuffered="1")
    assert (status, error) == (2, "tlviz: Cannot write to standard output: File too large.\n")


def test_the_other_streams_may_be_closed():
    assert shell("tlviz multiply U_1 2>&-") == (0, "d1\n", "")
    assert shell("tlviz draw d1 -o a.tex >&-") == (0, "", "")
    assert shell("tlviz factor - <&-")[2] == "tlviz: Cannot read standard input: It is closed.\n"


def test_a_reader_that_has_enough_gets_no_message():
    Path("batch").write_text("d1\n" * 5000)
    assert shell("tlviz factor --batch batch | head -1") == (0, "strands  2\n", "")


def signal_at(monkeypatch, owner, name, number):
    """Have this process sent a signal after each call of a function."""
    original = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *a: (original(*a), signal.raise_signal(number)))


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP, signal.SIGINT])
def test_a_signal_while_a_site_is_written_leaves_nothing(monkeypatch, number):
    heeded = signal.signal(number, signal.default_int_handler)  # even under nohup
    signal_at(monkeypatch, os, "fsync", number)
    with pytest.raises(SystemExit, match=str(128 + number)):
        write_site(Path("new/site"), {"files/a": b"1"}, "a")
    assert (signal.signal(number, heeded), contents()) == (signal.default_int_handler, OLD)


def test_a_signal_waits_once_the_first_file_is_replaced(monkeypatch):
    signal_at(monkeypatch, Path, "replace", signal.SIGTERM)
    with pytest.raises(SystemExit):
        main([*SHEET, "-o", "a.tex", "--key", "key.tex"])
    assert contents().keys() == OLD.keys() and "Answer key" in Path("key.tex").read_text()


def test_a_site_that_cannot_be_finished_leaves_the_old_one_whole():
    write_site(Path("site"), {"index.html": b"1", "files/old": b"1"}, "a")
    before = contents()
    with pytest.raises(InputError, match="Cannot write"):
        write_site(Path("site"), {"index.html": b"2", "new/a": b"2", f"x/{'n' * 300}": b"2"}, "b")
    assert contents() == before
