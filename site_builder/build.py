"""One build, from start to end."""

from costas.errors import InputError
from costas.runtime.progress import say

from .engine.cache import digest
from .engine.draft import holds
from .engine.marker import MARKER, marked_files, marker
from .engine.output import drafting, publish
from .inputs import Inputs, Request


def build(request: Request, threads: int | None = None) -> None:
    """Bring a site up to date, and say what had to be computed for it.

    Args:
        request: What to build, and where.
        threads: How many processes compute. By default there is one for each core.

    Raises:
        InputError: The config, an import or the output folder cannot be used.
        PluginError: A plugin is faulty. The previous site is left as it was.
    """
    out, cache = request.out.resolve(), request.cache
    if request.folder.resolve().is_relative_to(out):
        raise InputError(f"{out} holds the catalogue itself; choose a folder of its own for --out")
    last_build = ["last build", str(out)]
    marked_files(out, (cache.get(last_build) or (None, {}))[1])  # Refuse a stranger's folder before anything is made.
    with drafting(out) as draft:
        inputs = Inputs(request)
        last_inputs, last_files = cache.get(last_build) or (None, {})  # Another build may have ended meanwhile.

        # Nobody can know what a third party's plugin reads, so with one installed the steps always run.
        whole = last_files | {MARKER: digest(marker(last_files))}
        if last_inputs == inputs.digest and not inputs.has_third_parties and holds(out, whole):
            say("nothing has changed since the last build")
            return

        from .plan import run_steps  # This loads the large libraries, which an unchanged build does without.

        report = run_steps(request, inputs, draft, threads)
        changes = publish(draft, report.files, last_files)
        edited = inputs.edited()
        cache.put(last_build, [None if edited else inputs.digest, report.files])

    cache.forget_unused()
    say(report.summary())
    say(f"wrote or deleted {changes} files; the site has {len(report.files)}")
    if edited:
        say("a source was edited during the build, so the site may be out of date; build it again")
