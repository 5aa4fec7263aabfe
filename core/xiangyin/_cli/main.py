"""Builds ``tts`` from the registered commands, and turns failures into one line and a status."""

import gc
import os
import signal
import sys
import warnings
from collections.abc import Sequence
from typing import Annotated, NoReturn

import typer

from xiangyin._cli.output import Warnings
from xiangyin._errors import InputError, log, unknown
from xiangyin._plugins.registry import installed

_GROUPS = {
    "dialect": "Start, check or learn a dialect, or build its dictionary.",
    "train": "Train a model on your own data.",
    "voice": "Build, train and inspect voices.",
}


def main() -> NoReturn:
    """The entry point of ``tts``."""
    # Our matrices are small: more BLAS threads only spin. This must precede numpy's import.
    for variable in ("OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(variable, "1")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    if not os.environ.get("XIANGYIN_DEBUG"):  # A damaged model overflows before it is refused.
        warnings.simplefilter("ignore", RuntimeWarning)
    # Exiting by an exception lets temporary files be removed. 128 + N is the shell's convention.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    # Loading makes many objects that all stay, and searching them for garbage slows the start.
    gc.set_threshold(100_000)
    status = run(sys.argv[1:])
    gc.freeze()  # and the exit
    sys.exit(status)


def run(arguments: Sequence[str]) -> int:
    """Run a command line and return its exit status."""
    handler = Warnings()
    log.addHandler(handler)
    try:
        status = _app(arguments)(list(arguments) or ["--help"], "tts", standalone_mode=False)
        sys.stdout.flush()
    except (KeyboardInterrupt, typer.Abort):
        return 128 + signal.SIGINT
    except (Exception, SystemExit) as error:
        return _report(error)
    finally:
        log.removeHandler(handler)
    return status if isinstance(status, int) else 0


def _report(error: BaseException) -> int:
    """Print an error as one line. Return the exit status: 2 for the user's mistake, else 1."""
    if isinstance(error, SystemExit):
        return error.code if isinstance(error.code, int) else 1
    if isinstance(error, OSError):
        _abandon_output()
    if isinstance(error, BrokenPipeError):
        return 1
    if isinstance(error, InputError):
        status, message = 2, str(error)
    elif hasattr(error, "format_message"):  # The parser's errors, whichever click typer uses.
        status, message = 2, error.format_message()
    elif isinstance(error, OSError):
        wrong_path = FileNotFoundError | NotADirectoryError | IsADirectoryError | PermissionError
        status = 2 if isinstance(error, wrong_path) else 1
        cause = error.strerror or str(error)
        message = f"{error.filename}: {cause}" if error.filename else cause
    elif isinstance(error, MemoryError):
        status, message = 1, "out of memory"
    elif os.environ.get("XIANGYIN_DEBUG"):
        raise error
    else:
        status = 1
        message = f"{type(error).__name__}: {error} (set XIANGYIN_DEBUG=1 for a traceback)"
    print("tts: error:", " ".join(message.splitlines()), file=sys.stderr)
    return status


def _abandon_output() -> None:
    """Keep Python from failing again on a full or closed standard output as it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _app(arguments: Sequence[str]) -> typer.Typer:
    """Build the app with only the commands that the arguments need, so that it starts quickly.

    That is the command asked for, or all those that the help will list.
    """
    commands = installed().entries["command"]
    words = [word for word in arguments[:2] if not word.startswith("-")]
    if words and arguments[0] == words[0]:
        heads = {name.split()[0] for name in commands}
        if words[0] not in heads:
            raise InputError(unknown("command", words[0], heads))
        wanted = " ".join(words) if " ".join(words) in commands else words[0]
        names = [name for name in commands if wanted in (name, name.split()[0])]
    else:
        names = list(commands)
    app = _typer("Speak Mandarin, Chinese dialects and English, and label them for training.")
    app.callback()(_root)
    groups = {"": app}
    for name in sorted(names, key=lambda name: name != "speak"):  # The help lists speak first.
        try:
            command = commands[name].load()
        except InputError as error:
            if len(names) == 1:
                raise
            log.warning("%s", error)
            continue
        group, _, leaf = name.rpartition(" ")
        if group not in groups:
            groups[group] = _typer(_GROUPS.get(group, ""))
            app.add_typer(groups[group], name=group)
        groups[group].command(leaf)(command)
    return app


def _typer(summary: str) -> typer.Typer:
    return typer.Typer(
        help=summary,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print("xiangyin", version("xiangyin"))
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    pass  # Typer needs a callback to carry the top-level options.
