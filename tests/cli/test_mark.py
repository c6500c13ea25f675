import csv
import io
import json
import subprocess
import sys

import pytest

from tests.classroom.homework import ADDRESS, hand_in, student, zipped
from tlviz.practice.marking import Answer
from tlviz.practice.sets import NamedSet

OWN = f"{ADDRESS}#set=own&own=factor:%20d3%20d1%20d2&own=trace:%20d1&own=decide:%20s1"


@pytest.fixture
def mark(tmp_path, monkeypatch, run):
    monkeypatch.chdir(tmp_path)

    def command(files, *options):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        names = dict.fromkeys(name.partition("/")[0] for name in files)
        status, out, err = run("mark", *names, *options)
        return status, [*map(json.loads, out.splitlines())] if "--json" in options else out, err

    return command


def test_files_folders_zips_and_sheets_are_marked_alike(mark):
    names, links, marks = zip(*map(student, range(5)), strict=True)
    files = {
        "a.txt": links[0],
        "d/b.txt": links[1],
        "d/.DS_Store": "",
        "c.zip": zipped({"c": links[2]}),
    }
    files["form.csv"] = f'Time,Link\n1,"{links[3]}"\n2,"{links[4]}"\n'
    status, lines, err = mark(files, "--json")
    assert [(line["name"], line["marks"]) for line in lines] == [*zip(names, marks, strict=True)]
    assert (status, err) == (0, "")


def test_a_stored_hand_in_is_marked_from_its_answers_and_never_from_solved(mark):
    """Never change these texts: they are hand-ins of format 1."""
    files = {
        "bare": f"{OWN}&solved=1,2,3&answer=d2%20d1%20d3&kept=2%3Aanswer%3D%3F%3F&name=A",
        "whole": f"{ADDRESS}#handin=1&set=own&level=1"
        "&own=factor%3A%201-2%203-4%201%27-4%27%202%27-3%27"
        "&own=trace%3A%201-2%201%27-2%27&own=decide%3A%20A1%3A%20s1&key=0&answer=d1%20d3%20d2"
        "&kept=3%3Aanswer%3Dfully_commutative&name=B%20%C3%A9&end=1",
    }
    status, lines, _ = mark(files, "--json")
    assert [(line["name"], line["marks"]) for line in lines] == [
        ("A", [False, False, None]),
        ("B é", [True, None, True]),
    ]
    assert status == 0


def test_each_fault_is_named_and_the_rest_are_marked(mark):
    (_, first, marks), (_, second, _) = student(1), student(2)
    other = student(3, NamedSet.of("week2", 1, None, 3))[1]
    files = {"other": other, "a": first, "again": second.replace("Student%202", "student%20%201")}
    files |= {"cut": first[:300], "empty": "", "plain": f"{ADDRESS}#set=week3&level=2"}
    status, lines, err = mark(files, "--json")
    assert [line["marks"] for line in lines[:2]] == [[None] * 10, marks] and len(lines) == 3
    named = dict(line.split(": ", 2)[1:] for line in err.splitlines())
    assert "cut off" in named["cut"] and "no hand-in" in named["empty"]
    assert "no name" in named["plain"] and "“week2”" in named["other (Student 3)"]
    assert "second hand-in under this name, after a" in named["again (student 1)"]
    assert status == 2
    assert len(mark(files, "--json", "--set", "week2")[1][0]["marks"]) == 3
    assert "Nobody handed in “x”" in mark(files, "--set", "x")[2]


def test_wherever_a_hand_in_is_cut_it_is_named(mark):
    _, link, _ = student(1)
    files = {f"d/{n}": link[:n] for n in range(len(link) - len("end=1"))}
    _, lines, err = mark(files, "--json")
    assert {line.split(": ")[1].split()[0] for line in err.splitlines()} == set(files)
    assert all("cut off" in line["note"] for line in lines)


def test_names_stay_text_in_a_spreadsheet_and_a_terminal(mark, tmp_path):
    names = ["=1+1", "@a", 'Doe, "J"', "李", "a\x1b[2J"]
    files = {f"d/{n}": hand_in(name, {2: Answer("d1")}) for n, name in enumerate(names)}
    for _ in range(2):  # the second run finds the marks of the first in its folder
        assert mark(files, "-o", "d/marks.csv") == (0, "", "")
    data = (tmp_path / "d/marks.csv").read_bytes()
    heading, *rows = csv.reader(io.StringIO(data.decode("utf-8-sig")))
    assert data.startswith(b"\xef\xbb\xbf") and heading[:2] + heading[-3:-2] == [
        "Name",
        "1",
        "Right",
    ]
    assert [row[0] for row in rows] == ["'=1+1", "'@a", "a\ufffd[2J", 'Doe, "J"', "李"]
    assert rows[0][1:4] == ["", "0", ""]
    assert "\x1b" not in mark(files)[1]


def test_a_heavy_answer_is_wrong_and_holds_up_no_other(mark):
    heavy = "tr((1%2Bd1%2Bd2%2Bd3%2Bd4%2Bd5%2Bd6%2Bd7)^30)"
    _, lines, _ = mark(
        {"a": f"{OWN}&n=2&answer={heavy}&kept=1:answer=d3%2520d1%2520d2&name=A"}, "--json"
    )
    assert lines[0]["marks"] == [True, False, None]


def test_an_input_is_not_written_over_and_a_missing_one_is_named(mark, run):
    files = {"form.csv": student(1)[1]}
    assert "another file" in mark(files, "-o", "form.csv")[2]
    status, out, err = run("mark", "form.csv", "missing")
    assert status == 2 and "Student 1" in out and "missing: It cannot be read" in err


def test_standard_input_is_read():
    command = [sys.executable, "-m", "tlviz", "mark", "-", "--json"]
    _, link, marks = student(1)
    assert json.loads(subprocess.check_output(command, input=link.encode()))["marks"] == marks
