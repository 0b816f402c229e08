"""Find Octave, which runs the site's MATLAB snippet. Run as a script, it installs Debian's package where it may."""

import os
import shutil
import subprocess


def on_path():
    return shutil.which("octave-cli")


def install():
    script = "apt-get update -qq && apt-get install -y -qq --no-install-recommends octave"
    subprocess.run(script, shell=True, check=False, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"})


if __name__ == "__main__" and not on_path() and shutil.which("apt-get") and os.geteuid() == 0:
    install()
