import io
import tracemalloc
import zipfile
from dataclasses import replace

import pytest
from hypothesis import given, strategies

from tests.classroom.homework import zipped
from tlviz.classroom import files
from tlviz.classroom.files import found_in

A, B = "set=a&shaded=1.1,2.1&name=A", "set=a&name=B"
URL = "https://maths.example/tl/practice#"


def found(name, data):
    data = data.encode() if isinstance(data, str) else data
    return [(source, link or fault) for source, link, fault in found_in(name, io.BytesIO(data))]


@pytest.mark.parametrize(
    "data",
    [
        URL + A,
        f"Dear lecturer,\r\n\r\nhere it is: <{URL}{A}>\r\n".encode("utf-16"),
        f"é http://localhost:5006/practice/?from=course#{A}".encode("cp1252"),
        rf"{{\rtf1\ansi \f0 {URL}{A}}}",
        f'<p><a href="{URL}{A}">{URL}{A[:9]}…</a>'.replace("&", "&amp;"),
        zipped({"[Content_Types].xml": "", "xl/sharedStrings.xml": f"<t>{URL}{A}</t>"}),
    ],
)
def test_a_link_is_found_however_it_was_saved(data):
    assert found("f", data) == [("f", A)]


@pytest.mark.parametrize("delimiter", ",;\t")
def test_each_row_of_a_sheet_is_accounted_for(delimiter):
    rows = [
        ["Week 3"],
        ["Time", "Link", "Comment"],
        ["9:00", "I forgot", "sorry", "again"],
        ["9:01", f'"{URL}{A}"', '"two\nlines"'],
        [],
        ["9:02", URL + B, "none"],
    ]
    assert found("f.csv", "\r\n".join(map(delimiter.join, rows))) == [
        ("f.csv, row 3", files.NO_LINK),
        ("f.csv, row 4", A),
        ("f.csv, row 6", B),
    ]


def test_a_cut_link_in_a_workbook_is_not_taken_for_the_start_of_another():
    workbook = zipped({"mimetype": "", "content.xml": f"<p>{URL}set=a</p><p>{URL}{B}</p>"})
    assert found("f", workbook) == [("f, link 1", "set=a"), ("f, link 2", B)]


def test_a_zip_names_each_file_and_writes_none(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    inner = zipped({"b.txt": URL + B, "photo.jpg": ""})
    members = {"x/": "", "../a.txt": URL + A, "__MACOSX/._a": "", "in.zip": inner, "e.pdf": "%PDF"}
    assert found("f.zip", zipped(members | {"cut.zip": inner[:-9]})) == [
        ("f.zip/../a.txt", A),
        ("f.zip/in.zip/b.txt", B),
        ("f.zip/e.pdf", files.NO_LINK),
        ("f.zip/cut.zip", "This zip is cut off or damaged."),
    ]
    assert not [*tmp_path.iterdir()] and not (tmp_path.parent / "a.txt").exists()


def test_a_zip_bomb_is_not_inflated_whatever_size_it_declares():
    honest = zipped({"bomb": bytes(30_000_000), "a": URL + A})
    lying = honest.replace((30_000_000).to_bytes(4, "little"), (9).to_bytes(4, "little"))
    bzipped = zipped({"bomb": bytes(9), "a": ""}, zipfile.ZIP_BZIP2)
    tracemalloc.start()
    results = [found("f", data) for data in (honest, lying, bzipped)]
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 1_000_000
    for result, message in zip(results, ("limit", "damaged", "compression"), strict=True):
        assert message in result[0][1]
    assert results[0][1] == results[1][1] == ("f/a", A)


def test_the_zips_inside_a_zip_share_its_limits(monkeypatch):
    monkeypatch.setattr(files, "ZIP_BYTES", replace(files.ZIP_BYTES, most=10_000))
    inner = zipped({"a": URL + A + " " * 4000})
    result = found("f", zipped({str(n): inner for n in range(50)}))
    assert [text for _, text in result[:2]] == [A, A]
    assert len(result) <= 4 and "The rest was not read" in result[-1][1]
    for _ in range(3):
        inner = zipped({"z": inner})
    assert found("f", inner) == [
        ("f/z/z/z", "That is past the limit of 3 zips inside one another.")
    ]


@given(strategies.data())
def test_a_damaged_zip_never_crashes(data):
    damaged = bytearray(zipped({"é.txt": URL + A, "b.csv": URL + B}))
    for _ in range(3):
        place = data.draw(strategies.integers(4, len(damaged) - 1))
        damaged[place] = data.draw(strategies.integers(0, 255))
    assert found("f", bytes(damaged))
