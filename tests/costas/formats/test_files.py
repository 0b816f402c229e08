"""Files are known by their signatures, and opened within the limits."""

import bz2
import gzip
import io
import lzma
import pickle
import re
import tarfile
import wave
import zipfile
from pathlib import Path

import numpy as np
import pytest
import scipy.io
import scipy.sparse
from documents import FIVE, OTHER, SEVEN, SIX, drawn, joined, read, workbook, zipped
from support import ROOT

from costas import InputError


@pytest.mark.slow
def test_saved_variables():
    variables = {"n": 5, "taps": [1, 0, 1, 1], "f": np.array([FIVE]).T, "wave": np.ones(9) * 1j, "title": "1, 2"}
    np.savez_compressed("saved.npz", **variables, objects=np.array([{}, 1], dtype=object), pair=[2, 1])
    grid = scipy.sparse.csc_matrix(np.array([list(map(int, row)) for row in drawn(OTHER, "0", "1")], float))
    scipy.io.savemat("saved.mat", variables | {"grid": grid, "radio": {"sync": SEVEN}}, do_compression=True)
    assert (read(Path("saved.npz"))[0], read(Path("saved.npz"), name="pair")[0]) == ([FIVE], [(2, 1)])
    assert (read(Path("saved.mat"))[0], read(Path("saved.mat"), name="sync")[0]) == ([FIVE, OTHER, SEVEN], [SEVEN])
    with pytest.raises(InputError, match=r"version 7\.3"):
        read(b"MATLAB 7.3 MAT-file".ljust(600, b"\0"))


def test_a_mat_file_that_crashes_scipy():
    saved = io.BytesIO()
    scipy.io.savemat(saved, {"f": FIVE})
    data = bytearray(saved.getvalue())
    data[176] = 200  # The type of the numbers, which SciPy looks up in a table without checking it.
    with pytest.raises(InputError, match="MAT-file cannot be read"):
        read(bytes(data))


def test_workbooks():
    hops = [[], [None, "Hop table"], [None, "name", *"abcde"], [None, "north", *FIVE], [None, "south", *OTHER]]
    grid = [["x" if sign == "X" else None for sign in line] for line in drawn(SIX)]
    book = workbook(notes=[["rate", 12000], [1]], hops=hops, grid=grid, axes=[["f", "t"], [1, 1], [3, 2], [2, 3]])
    assert (read(book)[0], read(book, name="grid")[0]) == ([FIVE, OTHER, SIX, (1, 3, 2)], [SIX])
    with pytest.raises(InputError, match="sheet hops, row 6: this is not a permutation"):
        read(workbook(hops=[*hops, [None, "east", 9, 9, 9, 9, 9]]))
    with pytest.raises(InputError, match="spans more than"):
        read(workbook(far=[FIVE, *[[]] * 2000, {"XFD": 1}]))


def test_archives():
    members = {"README": "Two lists (1 and 2).", "logo.png": b"\x89PNG\0\0\0", "times.csv": "10,20,30\n"}
    members |= {"lists/2.txt": "1 2\n2 1\n", "lists/5.txt.gz": gzip.compress(joined(FIVE).encode())}
    arrays, notes = read(zipped(members))
    assert (arrays, "logo.png: passed over" in notes) == ([(1, 2), (2, 1), FIVE], True)
    with pytest.raises(InputError, match=r"bad\.txt, line 2"):
        read(zipped(members | {"bad.txt": "1 3 2\n1 3 3\n"}))


def test_the_size_limit_applies_to_what_is_unpacked(monkeypatch):
    monkeypatch.setattr("costas.formats.reading.unpacking.MAX_BYTES", 10_000)
    saved, half = io.BytesIO(), b"1 3 2\n" * 1000
    scipy.io.savemat(saved, {"zeros": np.zeros(2000)}, do_compression=True)
    assert len(read(gzip.compress(half))[0]) == 1000
    for packed in (gzip.compress(2 * half), zipped({"a": half, "b": gzip.compress(half)}), saved.getvalue()):
        with pytest.raises(InputError, match="unpacks to more than"):
            read(packed)


def tarred(members, mode="w", format=tarfile.PAX_FORMAT):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode=mode, format=format) as archive:
        for name, content in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return packed.getvalue()


@pytest.mark.parametrize("mode", ["w", "w:gz", "w:bz2", "w:xz"])
@pytest.mark.parametrize("format", [tarfile.GNU_FORMAT, tarfile.PAX_FORMAT])
def test_tar_archives(mode, format):
    members = {
        "./a/._5.txt": b"2 1 3",
        "./a/5.txt": joined(FIVE).encode(),
        "caf\udce9.c": b"int n = 1, f[] = {0, 2, 1};",
    }
    assert read(tarred(members, mode, format))[0] == [FIVE, (1, 3, 2)]
    with pytest.raises(InputError, match=r"bad\.txt, line 2"):
        read(tarred(members | {"bad.txt": b"1 3 2\n1 3 3\n"}, mode, format))


def test_a_tar_archive_that_is_cut_short():
    with pytest.raises(InputError, match="tar archive cannot be read"):
        read(tarred({"list.txt": b"1 3 2\n" * 200})[:1112])


def test_no_part_of_a_tar_archive_is_lost_to_a_bad_header():
    data = tarred({"a.txt": b"1 3 2", "b.txt": b"2 1 3"}, format=tarfile.USTAR_FORMAT)
    changed = [data[:1024] + bad + data[1024 + len(bad) :] for bad in (b"?", bytes(512))]
    for damaged in (*changed, data[:1024], data[:1100], gzip.compress(data[:1100])):
        with pytest.raises(InputError, match=r"header at byte 1024 .* damaged or cut short"):
            read(damaged)


def test_a_file_added_to_a_tar_archive_again_is_read_too():
    assert read(tarred({"a.txt": b"1 3 2"})[:1024] + tarred({"a.txt": b"2 1 3"}))[0] == [(1, 3, 2), (2, 1, 3)]


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_hidden_folders(pack):
    hidden = dict.fromkeys([".git/a.txt", "./b/.old/c/a.txt", "b\\.old\\a.txt"], b"1 2 3")
    arrays, notes = read(pack(hidden | {"./a.txt": b"1 3 2", "../v1.0/a.txt": b"2 1 3"}))
    assert (arrays, "passed over hidden files" in notes) == ([(1, 3, 2), (2, 1, 3)], True)


def sound():
    saved = io.BytesIO()
    with wave.open(saved, "wb") as file:
        file.setparams((1, 2, 8000, 0, "NONE", ""))
        file.writeframes(np.array(SEVEN * 99, "<i2").tobytes())
    return saved.getvalue()


UNREAD = {
    "sound file": sound(),
    "image": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
    "Octave's binary format; save it again": b"Octave-1-L\0\x01\0\0\0f\0\0\0\0\0\xff",
    "pickle": pickle.dumps(FIVE),
    "HDF5": b"\x89HDF\r\n\x1a\n\0\0\0",
    "R data": gzip.compress(b"X\n\0\0\0\x03\0\x04\x03\x01"),
    "PDF": b"%PDF-1.4\n[0 2 1 3]",
    "Word document": zipped({"word/document.xml": "<t>1 3 2</t>"}),
    "OpenDocument text": zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": "1 3 2"}),
    "old Office document": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600),
    "binary data of an unknown kind": np.array(SEVEN, "<i2").tobytes(),
    "line 3: this text is damaged": b"1 3 2\n2 1 3\n\0\0\0",
}


@pytest.mark.parametrize("what", UNREAD)
def test_what_is_not_read_is_truly_named(what):
    with pytest.raises(InputError, match=what):
        read(UNREAD[what])


@pytest.mark.parametrize(
    "title", ["% MAT-file", "MATLAB 5.0 MAT-file", "BZh9 run", "RIFF of WAVE", "%PDF-1.4 of", "ID3"]
)
def test_text_that_begins_like_a_signature(title):
    assert read(f"{title}\nf = {list(SIX)}\n")[0] == [SIX]


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, lzma.compress])
def test_compressed_text(pack):
    assert read(pack(joined(SIX).encode("utf-16-le")))[0] == [SIX]


def sparse(f):
    return scipy.sparse.coo_array((np.ones(len(f)), (np.array(f) - 1, np.arange(len(f)))))


@pytest.mark.slow
def test_sparse_matrices_and_old_mat_files():
    large = tuple(np.random.default_rng(1).permutation(6000) + 1)
    for f, layout in ((SEVEN, "coo"), (SIX, "csc"), (large, "csr")):
        scipy.sparse.save_npz("f.npz", sparse(f).asformat(layout))
        assert read(Path("f.npz"))[0] == [f]
    scipy.io.mmwrite("f.mtx", sparse(FIVE))
    scipy.io.savemat("f.dat", {"f": np.array(SIX, float)}, format="4")
    assert (read(Path("f.mtx"))[0], read(Path("f.dat"))[0]) == ([FIVE], [SIX])
    scipy.sparse.save_npz("f.npz", 2 * sparse(SEVEN).tocsr())
    with pytest.raises(InputError, match="not a permutation"):
        read(Path("f.npz"))


OCTAVE = {
    "matrix\n# rows: 2\n# columns: 3\n 1 3 2\n 2 1 3": [(1, 3, 2), (2, 1, 3)],
    "uint8 matrix\n# ndims: 2\n 2 3\n  1\n  2\n  3\n  1\n  2\n  3": [(1, 3, 2), (2, 1, 3)],
    "bool matrix\n# ndims: 2\n 3 3\n 0\n 1\n 0\n 0\n 0\n 1\n 1\n 0\n 0": [(2, 3, 1)],
    "sparse matrix\n# nnz: 3\n# rows: 3\n# columns: 3\n2 1 1\n3 2 1\n1 3 1": [(2, 3, 1)],
    "permutation matrix\n# size: 3\n# orient: c\n1\n2\n0": [(2, 3, 1)],
    "permutation matrix\n# size: 3\n# orient: r\n1\n2\n0": [(3, 1, 2)],
    "cell\n# rows: 1\n# columns: 1\n# name: <cell-element>\n# type: matrix\n# rows: 3\n# columns: 1\n 1\n 3\n 2": [
        (1, 3, 2)
    ],
}


@pytest.mark.parametrize("saved", OCTAVE)
def test_octave_s_text_format(saved):
    text = "# Created by Octave 9\n# name: steps\n# type: double_range\n# base, limit, increment\n2 3 1\n\n\n"
    text += f"# name: f\n# type: {saved}\n\n\n"
    assert read(text)[0] == read(text, name="f")[0] == OCTAVE[saved]


@pytest.mark.parametrize(
    ("name", "arrays"),
    {
        "ix": [(2, 4, 1, 5, 3)],
        "cfg": [(1, 3, 2), (2, 1, 3, 4), (3, 1, 2), (3, 1, 4, 2)],
        "cfg.sync": [(1, 3, 2)],
        "inner": [(2, 1, 3, 4)],
        "jx": [(3, 1, 4, 2)],
        "users": [(1, 2, 4, 3), (2, 1, 4, 3)],
        "last": [(2, 3, 1)],
    }.items(),
)
def test_octave_s_sorted_indices_and_structs_have_names(name, arrays):
    assert read(ROOT / "tests/fixtures/inputs/octave-structs.txt", name=name)[0] == arrays


def test_an_octave_file_that_is_cut_short():
    with pytest.raises(InputError, match="Octave file cannot be read"):
        read("# name: f\n# type: matrix\n# rows: 1\n# columns: 5\n 1 3 2")


@pytest.mark.parametrize("header", [[], [list("abcd")]])
@pytest.mark.parametrize("position", [0, 1, 2])
@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ([1, 3, 2, "#DIV/0!"], "'#DIV/0!'"),
        (["#REF!"] * 4, "'#REF!'"),
        (["#N/A"], "'#N/A'"),
        ([1, 3, 2, "=2+2"], "formula"),
    ],
)
def test_an_error_cell_damages_its_row(row, cause, position, header):
    cells = [[1, 2, 4, 3], [2, 1, 3, 4]]
    cells.insert(position, row)
    for others in ({}, {"notes": [["rate", 12000]]}):
        with pytest.raises(InputError, match=f"sheet hops, row {len(header) + position + 1}: .*{cause}"):
            read(workbook(hops=header + cells, **others))


def test_an_error_cell_on_another_sheet_is_only_a_warning():
    arrays, notes = read(workbook(hops=[FIVE], sums=[["mean", "#DIV/0!", 12, 40]]))
    assert (arrays, "warning" in notes) == ([FIVE], True)


def test_a_formula_whose_zero_is_only_a_placeholder():
    with zipfile.ZipFile(workbook(hops=[[1, 3, 2, "=2+2"]])) as book:
        members = {name: book.read(name).decode() for name in book.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    stored = [zipped(members | {sheet: re.sub("<v ?/>|<v></v>", f"<v>{k}</v>", members[sheet])}) for k in (4, 0)]
    assert read(stored[0])[0] == [(1, 3, 2, 4)]
    with pytest.raises(InputError, match="no stored value"):
        read(stored[1])


def test_the_old_binary_workbooks():
    assert read(ROOT / "tests/fixtures/inputs/workbooks/sound.xls")[0] == [FIVE, (1, 3, 2)]
    for name in ("error-cell.xls", "formula.xls"):
        with pytest.raises(InputError, match="row 2 of a sheet holds an error"):
            read(ROOT / "tests/fixtures/inputs/workbooks" / name)


def test_each_sheet_has_its_own_limit():
    assert read(workbook(wide=[FIVE, {"ZZ": "end"}], tall=[SIX, *[[]] * 40_000, ["end"]]))[0] == [FIVE, SIX]


def ods(*rows):
    with zipfile.ZipFile(ROOT / "tests/fixtures/inputs/traps/distant-cell.ods") as sample:
        members = {name: sample.read(name).decode() for name in sample.namelist()}
    before, after = (
        members["content.xml"].split("<table:table-row>")[0],
        members["content.xml"].split("</table:table-row>")[-1],
    )
    return zipped(members | {"content.xml": before + "".join(rows) + after})


def ods_row(values, last="", repeats=1):
    cells = "".join(f'<table:table-cell office:value-type="float" office:value="{value}"/>' for value in values)
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}{last}</table:table-row>'


def test_opendocument_sheets():
    padding = '<table:table-cell table:number-columns-repeated="16000"/>'
    assert read(ods(ods_row(FIVE, padding, 2), ods_row([], padding, 1_000_000)))[0] == [FIVE, FIVE]
    with pytest.raises(InputError, match="spans more than"):
        read(ods(ods_row(FIVE, repeats=10**9)))
    for cell, cause in {
        'office:value-type="string" office:string-value=""><text:p>#DIV/0!</text:p></table:table-cell>': "#DIV/0!",
        'office:value-type="float" office:value="0"><text:p>Err:502</text:p></table:table-cell>': "Err:502",
        "/>": "no stored value",
    }.items():
        with pytest.raises(InputError, match=f"row 2: .*{cause}"):
            read(ods(ods_row(FIVE), ods_row([1, 3, 2], f'<table:table-cell table:formula="of:=1/0" {cell}')))
