"""Earlier releases, installed beside today's code so that both run on the same interpreter and libraries."""

import io
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

_NOT_SOURCE = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "site", "build", "node_modules")


def install_release(commit: str, folder: Path, copy: str | None = None) -> bool:
    """Install a release in `folder/packages`, from a copy of its source or else from the Git history.

    Returns:
        Whether the source was found. With that folder in PYTHONPATH, the release hides today's code.
    """
    if copy:
        shutil.copytree(copy, folder / "source", ignore=_NOT_SOURCE)
    else:
        try:
            archive = subprocess.check_output(["git", "archive", commit], cwd=Path(__file__).parent.parent)
        except (OSError, subprocess.CalledProcessError):
            return False
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder / "source", filter="data")
    install(folder / "source", folder / "packages")
    return True


def install(project: Path, packages: Path) -> None:
    """Install a project in a folder, without its dependencies."""
    options = ["--quiet", "--disable-pip-version-check", "--no-deps", "--target", str(packages)]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, str(project)], check=True)
