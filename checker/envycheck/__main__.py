"""The `envycheck` command."""

import getopt
import os
import sys

if not __package__:  # run as a folder or a file: load the package that lies around this file
    from importlib.machinery import SourceFileLoader
    from importlib.util import module_from_spec, spec_from_loader

    _loader = SourceFileLoader("envycheck", os.path.join(os.path.dirname(__file__), "__init__.py"))
    if _spec := spec_from_loader("envycheck", _loader):
        sys.modules["envycheck"] = module_from_spec(_spec)
        _loader.exec_module(sys.modules["envycheck"])

from envycheck import BadInput, Rejected, check
from envycheck._document import check_size
from envycheck._errors import Broken
from envycheck._numbers import LONGEST_IN_INSTANCE, natural

USAGE = "usage: envycheck INSTANCE ANSWER [--budget K] [--require-minimal] [--require-best]"
HELP = f"""{USAGE}

Check an answer against its instance in exact arithmetic, and print the claims that hold.
Both files are JSON. One of them may be -, for standard input.

  --budget K         allow at most K added goods; never lifts the instance's own budget
  --require-minimal  reject an extension or a closest plan that has no proof of minimality
  --require-best     reject a yes that has no proof that its total value is the greatest
  -h, --help         print this help

Exit status: 0 accepted, 1 rejected, 2 bad usage or input."""
_OPTIONS = ["budget=", "require-minimal", "require-best", "help"]


def main(argv: list[str] | None = None) -> int:
    try:
        status, text = 0, _run(sys.argv[1:] if argv is None else argv)
    except Rejected as error:
        status, text = 1, f"Rejected: {error}"
    except (BadInput, Broken) as error:
        status, text = 2, f"envycheck: {error}"
    except KeyboardInterrupt:
        return 130
    stream = sys.stderr if status == 2 else sys.stdout
    encoding = getattr(stream, "encoding", None) or "ascii"
    try:
        print(text.encode(encoding, "backslashreplace").decode(encoding), file=stream, flush=True)
    except OSError:  # a closed pipe or a full disk; Python would try again at exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return status or 2
    return status


def _run(argv: list[str]) -> str:
    try:
        pairs, paths = getopt.gnu_getopt(argv, "h", _OPTIONS)
    except getopt.GetoptError as error:
        raise BadInput(f"bad use of the option {error.opt!r}\n{USAGE}") from None
    options = dict(pairs)
    if "--help" in options or "-h" in options:
        return HELP
    if len(paths) != 2 or paths == ["-", "-"]:
        raise BadInput(f"expected two files, of which at most one is -\n{USAGE}")
    budgets = [natural(k, name, LONGEST_IN_INSTANCE) for name, k in pairs if name == "--budget"]
    claims = check(
        _read(paths[0], "instance"),
        _read(paths[1], "answer"),
        budget=min(budgets, default=None),
        require_minimal="--require-minimal" in options,
        require_best="--require-best" in options,
    )
    return "\n".join(f"Accepted: {claim}" for claim in claims)


def _read(path: str, what: str) -> bytes:
    try:
        with open(0 if path == "-" else path, "rb", closefd=path != "-") as file:
            check_size(os.fstat(file.fileno()).st_size, what)
            data = bytearray()
            while block := file.read(2**20):
                data += block
                check_size(len(data), what)  # a pipe does not tell its size
            return bytes(data)
    except OSError as error:
        raise BadInput(f"cannot read {path!r}: {error.strerror}") from None
    except MemoryError:
        raise BadInput(f"cannot read {path!r}: there is not enough memory") from None


if __name__ == "__main__":
    sys.exit(main())
