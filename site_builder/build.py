"""A whole build: from the config and the plugins to the site."""

from costas.errors import InputError, PluginError
from costas.runtime.progress import say

from .engine.cache import Cache, digest
from .output import MARKER, marker, replacing
from .record import LastBuild, catalogue_inputs
from .request import Request


def build(request: Request, threads: int | None = None) -> str:
    """Bring a site up to date, computing only what a change can have affected.

    Args:
        request: What to build, and where.
        threads: How many processes compute. By default there is one for each core.

    Returns:
        A summary of what was rebuilt, and where the time went.

    Raises:
        InputError: The config, an import or the output folder cannot be used.
        PluginError: A plugin is faulty. The previous site is left as it was.
    """
    request = request._replace(out=request.out.resolve())
    if request.folder.resolve().is_relative_to(request.out):
        raise InputError(f"{request.out} holds the catalogue itself; choose a folder of its own for --out")
    with replacing(request.out, say) as scratch:
        last = LastBuild(request)
        if last.still_stands():
            return "nothing has changed since the last build"

        from .running import run_steps  # It loads the large libraries, which an unchanged build does without.

        inputs = catalogue_inputs(request)
        try:
            report = run_steps(request, inputs, scratch, threads)
        except PluginError as error:
            advice = "Nothing was replaced. To build without a plugin, list it under plugins.disable in catalogue.yml."
            raise PluginError(f"{error}\n{advice}") from error
        if inputs.edited():
            say("a source was edited during the build, so the site may be out of date; build it again")
        else:
            last.replace(inputs, report.outside, report.files | {MARKER: digest(marker(report.files))})
    Cache(request.folder).forget_unused()
    return report.summary()
