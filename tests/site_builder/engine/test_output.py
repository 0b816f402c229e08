"""A build deletes or replaces only what a build made, and leaves the user's files exactly as they are."""

import errno
import itertools
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import contents

from costas import InputError
from costas.site_builder.engine import output
from costas.site_builder.engine.cache import digest
from costas.site_builder.engine.marker import MARKER, marker

OLD = {"index.html": b"old", "same.css": b"same", "data/1.json": b"old", "orders/2/index.html": b"outdated"}
NEW = {"index.html": b"new", "same.css": b"same", "data/1.json": b"new", "orders/3/index.html": b"added"}
SITE = Path("site")


def publish(files, remembered=()):
    with output.drafting(SITE.resolve()) as draft:
        for name, content in files.items():
            draft.write(name, content)
        return output.publish(draft, list(files), {name: digest(OLD[name]) for name in remembered})


def site():
    return {name: content for name, content in contents(SITE).items() if not name.startswith(".costas-atlas")}


def identities(folder):
    """A copy, a new link, a move or a new mode would each change one of these."""
    return {path: (path.lstat().st_ino, path.lstat().st_ctime_ns) for path in [folder, *folder.rglob("*")]}


@pytest.fixture
def mount():
    """Mount a new file system, or another folder. The test is skipped where the system does not allow it."""
    mounted = []

    def attach(target, source=None):
        Path(target).mkdir(parents=True, exist_ok=True)
        words = ["--bind", source] if source else ["-t", "tmpfs", "-o", "size=256k", "tmpfs"]
        if not shutil.which("mount") or subprocess.run(["mount", *words, target], capture_output=True).returncode:
            pytest.skip("this system does not allow mounts")
        mounted.append(Path(target).resolve())

    yield attach
    for target in reversed(mounted):
        subprocess.run(["umount", target], check=True)


def test_the_folders_stay_the_same_ones_and_so_do_unchanged_files():
    def inodes():
        return [(SITE / name).stat().st_ino for name in ("", "data", "same.css")]

    publish(OLD)
    before = inodes()
    assert (publish(NEW), site(), inodes()) == (4, NEW, before)
    assert (publish(NEW), sorted(path.name for path in SITE.glob("orders/*"))) == (0, ["3"])


def test_a_bind_mount_of_the_site_shows_each_new_one(mount):
    publish(OLD)
    mount("served", SITE)
    publish(NEW)
    assert contents(Path("served")) == contents(SITE) == NEW | {MARKER: marker(NEW)}


def test_new_files_come_before_the_pages_that_need_them_and_deletions_last(monkeypatch):
    def replace(source, target):
        if target.name != MARKER:
            done.append((target.relative_to(SITE.resolve()).as_posix(), (SITE / "orders/2/index.html").exists()))
        os.replace(source, target)  # noqa: PTH105

    done = []
    publish(OLD)
    monkeypatch.setattr(Path, "replace", replace)
    publish(NEW | {"script.js": b"added"})
    assert done == [(name, True) for name in ("script.js", "data/1.json", "orders/3/index.html", "index.html")]


def test_a_file_of_the_site_makes_way_for_a_folder():
    publish({"about": b"a file"})
    publish({"about/index.html": b"a page"})
    assert site() == {"about/index.html": b"a page"}


def test_the_users_files_folders_and_links_are_not_touched():
    publish(OLD)
    for folder in ("mine/empty", "mine/read-only"):
        (SITE / folder).mkdir(parents=True)
    (SITE / "mine/read-only/file").write_text("mine")
    (SITE / "mine/read-only").chmod(0o555)
    (SITE / "mine/link").symlink_to("nowhere")
    (SITE / "orders/2/notes.txt").write_text("mine")
    before = identities(SITE / "mine")
    for _ in range(2):
        publish(NEW)
        assert site() == NEW | {"mine/read-only/file": b"mine", "orders/2/notes.txt": b"mine"}
        assert identities(SITE / "mine") == before


@pytest.mark.parametrize("folder", ["", "data"])
def test_a_folders_mode_is_kept(folder):
    publish(OLD)
    (SITE / folder).chmod(0o2750)
    publish(NEW)
    assert (site(), (SITE / folder).stat().st_mode & 0o7777) == (NEW, 0o2750)
    assert not (SITE / "orders/2").exists()


def test_a_git_repository_survives_after_its_garbage_is_collected():
    def git(*words):
        identity = ["-c", "user.name=A test", "-c", "user.email=test@example.org"]
        return subprocess.check_output(["git", "-C", SITE, *identity, *words], text=True)

    publish(OLD)
    for words in (["init", "-q"], ["add", "."], ["commit", "-qm", "First"], ["gc", "-q"]):
        git(*words)
    publish(NEW)
    assert (git("fsck"), git("show", "HEAD:index.html")) == ("", "old")
    assert " M index.html" in git("status", "--short")


def link_in_place_of(name):
    (SITE / name).rename("elsewhere")
    (SITE / name).symlink_to(Path("elsewhere").resolve())


OBSTACLES = {
    "a file": lambda: ((SITE / "orders/3").mkdir(), (SITE / "orders/3/index.html").write_text("mine")),
    "an equal file": lambda: ((SITE / "orders/3").mkdir(), (SITE / "orders/3/index.html").write_text("added")),
    "a folder for a file": lambda: (SITE / "orders/3/index.html").mkdir(parents=True),
    "a file for a folder": lambda: (SITE / "orders/3").write_text("mine"),
    "a dangling link": lambda: (SITE / "orders/3").symlink_to("nowhere"),
    "a link for a page": lambda: link_in_place_of("index.html"),
    "a link for a folder": lambda: link_in_place_of("data"),
}


@pytest.mark.parametrize("obstacle", OBSTACLES)
def test_whatever_is_in_the_way_is_an_error_and_nothing_changes(obstacle):
    publish(OLD)
    OBSTACLES[obstacle]()
    before = contents(Path())
    with pytest.raises(InputError, match="is in the way"):
        publish(NEW)
    assert contents(Path()) == before


def test_a_read_only_folder_of_the_site_is_an_error_before_anything_changes(monkeypatch):
    publish(OLD)
    (SITE / "data").chmod(0o555)
    monkeypatch.setattr(os, "access", lambda path, _: path.stat().st_mode & 0o200)  # Root may write anywhere.
    with pytest.raises(InputError, match="data is read-only"):
        publish(NEW)
    assert site() == OLD


@pytest.mark.parametrize("source", [None, "volume"])
def test_a_volume_inside_the_site_keeps_its_files(mount, source):
    publish(OLD)
    Path("volume").mkdir()
    mount("site/my volume", source)
    (SITE / "my volume/precious").write_text("mine")
    publish(NEW)
    assert site() == NEW | {"my volume/precious": b"mine"}


@pytest.mark.parametrize("source", [None, "volume"])
@pytest.mark.parametrize("target", ["site", "site/data"])
def test_the_site_or_a_folder_of_it_may_be_a_mount_point(mount, target, source):
    Path("volume").mkdir()
    if target != "site":
        publish({"index.html": b"first"})
    mount(target, source)
    for files in (OLD, NEW):
        publish(files)
        assert site() == files
    assert not list(Path().rglob("*.building"))


@pytest.mark.parametrize("volume", ["site", "site/data"])
def test_a_volume_that_fills_up_is_named_and_leaves_the_last_site_whole(mount, volume):
    publish({"index.html": b"first"})
    mount(volume)
    publish(OLD)
    before = contents(SITE)
    with pytest.raises(OSError, match=f"{os.strerror(errno.ENOSPC)}: .*{Path(volume).resolve()}"):
        publish(NEW | {"data/large": bytes(10**6)})
    assert contents(SITE) == before


@pytest.mark.parametrize("old", [{}, OLD])
def test_ctrl_c_before_the_files_are_renamed_changes_nothing(monkeypatch, old):
    def move(source, target, _):
        shutil.copyfile(source, target)
        if "orders" in target.parts:
            raise KeyboardInterrupt

    publish(old) if old else SITE.mkdir()
    before = contents(SITE), sorted(SITE.rglob("*"))
    monkeypatch.setattr(shutil, "move", move)
    with pytest.raises(KeyboardInterrupt):
        publish(NEW)
    assert (contents(SITE), sorted(SITE.rglob("*"))) == before


@pytest.mark.parametrize("following", [OLD, NEW])
def test_a_build_that_is_killed_at_any_point_is_put_right_by_the_next(following):
    changes = ("os.rename", "os.remove", "os.rmdir", "os.mkdir")
    for survived in itertools.count():
        shutil.rmtree(SITE, ignore_errors=True)
        publish(OLD)
        (SITE / "CNAME").write_text("mine")
        if (child := os.fork()) == 0:
            calls = itertools.count()
            sys.addaudithook(lambda event, _, n=survived, c=calls: event in changes and next(c) == n and os._exit(1))
            try:
                publish(NEW)
            finally:
                os._exit(0)
        killed = os.waitpid(child, 0)[1]
        publish(following)
        assert site() == following | {"CNAME": b"mine"}, survived
        assert len(list(SITE.glob("orders/*"))) == 1, survived
        if not killed:
            break
    assert survived > 12


DAMAGE = [
    lambda text: "",
    lambda text: text[:-9],
    lambda text: "[]",
    lambda text: text.replace("orders/2", "orders/7"),
    lambda text: json.dumps({"format_version": 1, "files": ["../outside"]}),
    lambda text: json.dumps({"format_version": 1, "files": "index.html"}),
]


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_marker_is_mended_from_the_last_build_or_else_refused(damage):
    publish(OLD)
    Path("outside").write_text("mine")
    (SITE / MARKER).write_text(damage((SITE / MARKER).read_text()))
    with pytest.raises(InputError, match="is damaged"):
        publish(NEW)
    assert site() == OLD
    publish(NEW, remembered=OLD)
    assert (site(), Path("outside").read_text()) == (NEW, "mine")
    publish(OLD)
    assert site() == OLD


def test_a_deleted_marker_is_restored_from_the_last_build_unless_the_folder_is_now_another():
    publish(OLD)
    (SITE / MARKER).unlink()
    with pytest.raises(InputError, match="no build made it"):
        publish(NEW)
    publish(NEW, remembered=OLD)
    assert contents(SITE) == NEW | {MARKER: marker(NEW)}

    shutil.rmtree(SITE)
    SITE.mkdir()
    (SITE / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match="no build made it"):
        publish(NEW, remembered=OLD)


def test_a_released_marker_opens_and_a_later_one_is_refused():
    publish(OLD)
    (SITE / MARKER).write_text(json.dumps({"format_version": 1, "files": sorted(OLD)}))
    publish(NEW)
    assert site() == NEW
    (SITE / MARKER).write_text(json.dumps({"format_version": 2, "files": sorted(NEW)}))
    with pytest.raises(InputError, match="a later release"):
        publish(OLD)


def test_a_folder_that_holds_only_a_systems_litter_counts_as_empty():
    (SITE / "lost+found").mkdir(parents=True)
    (SITE / ".DS_Store").write_text("mine")
    publish(OLD)
    assert (site(), (SITE / "lost+found").is_dir()) == (OLD | {".DS_Store": b"mine"}, True)


def test_a_site_that_an_earlier_release_left_between_two_renames_is_put_back():
    publish(OLD)
    Path(".site.building").mkdir()
    SITE.rename(".site.building/previous")
    with pytest.raises(RuntimeError), output.drafting(SITE.resolve()):
        raise RuntimeError
    assert site() == OLD
