#!/usr/bin/env python3
"""Types into a real bash and a real zsh, presses Tab, and checks the words that `ravine` then gets."""

import os
import pty
import select
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

RAVINE = Path(__file__).resolve().parents[1] / "distribution/target/ravine-bin/ravine/bin/ravine"
LEFT = "\x02"

# What is typed after "ravine ", and the words that it must become.
CASES = [
    ("conv\tx", "convert x"),
    ("--vers\t", "--version"),
    ("solve --no-r\tx", "solve --no-repair x"),
    ("serve --max\t", "serve --max-upload"),
    ("lsp --std\t", "lsp --std"),
    ("solve my\t", "solve 'my farm.mps'"),
    ("solve --json my\\ f\t--rel\t", "solve --json 'my farm.mps' --relax"),
    ("solve 'my f\t--solver simplex:pr\t", "solve 'my farm.mps' --solver simplex:primal"),
    ("solve --report my\t", "solve --report 'my farm.mps'"),
    ("solve --report=my\t", "solve '--report=my farm.mps'"),
    ("solve --threads my\t", "solve --threads my"),
    ("solve --deploy ex\t", "solve --deploy extra"),
    ("solve --solver sim\t x", "solve --solver simplex x"),
    ("solve --solver sim\t:w\t", "solve --solver simplex:wolfe"),
    ("solve --solver transport:\t", "solve --solver transport:potentials"),
    ("solve --solver=interior:pred\tx", "solve --solver=interior:predictor-corrector x"),
    ("solve --set presol\tf\t", "solve --set presolve=false"),
    ("solve --set presolve=true --set=penalty=h3\tx", "solve --set presolve=true --set=penalty=h3 x"),
    ("compare --solvers simplex:dual,interior:comb\t", "compare --solvers simplex:dual,interior:combined"),
    ("compare --solvers=penalty/presol\tf\t", "compare --solvers=penalty/presolve=false"),
    ("solve --solver simplex:pr --json" + LEFT * 7 + "\t", "solve --solver simplex:primal --json"),
    ("completion z\t", "completion zsh"),
]

# The shell, the name of its script, and how that is loaded.
SETUPS = [
    ("bash --norc --noprofile", "ravine.bash", "source ~/ravine.bash"),
    ("zsh -f", "_ravine", "bindkey -e; autoload -U compinit; compinit -u -D; source ~/_ravine"),
    ("zsh -f", "_ravine", "bindkey -e; fpath=(~ $fpath); autoload -U compinit; compinit -u -D"),
]


class Shell:
    """One in which `ravine` only prints its words."""

    def __init__(self, command, folder, setup):
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            os.chdir(folder)
            os.execvpe(command[0], command, {"PATH": os.environ["PATH"], "HOME": str(folder), "TERM": "dumb"})
        self.type(setup + r"; ravine() { printf '\2'; printf '%s\1' " + '"$@"' + r"; printf '\3'; }; ravine")

    def type(self, keys):
        """Waits for the prompt first, since the terminal itself would take keys that come before the line editor."""
        self.read_until(lambda text: text.rstrip(b"\x1b[?2004hK").endswith((b"# ", b"$ ", b"% ")))
        os.write(self.terminal, keys.encode() + b"\n")
        text = self.read_until(lambda text: text.endswith(b"\3"))
        return text[text.rindex(b"\2") + 1:-1].decode().split("\1")[:-1]

    def read_until(self, is_whole):
        text = b""
        while not is_whole(text):
            if not select.select([self.terminal], [], [], 30)[0]:
                sys.exit(f"the shell fell silent after {text[-500:]}")
            text += os.read(self.terminal, 1)
        return text

    def close(self):
        os.close(self.terminal)
        os.waitpid(self.pid, 0)


def main():
    faults = 0
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "extra").mkdir()
        for name in ("my farm.mps", "example.lp"):
            (folder / name).touch()
        for command, script, setup in SETUPS:
            name = command.split()[0]
            if not (folder / script).exists():
                (folder / script).write_bytes(subprocess.check_output([RAVINE, "completion", name]))
            shell = Shell(command.split(), folder, setup)
            for keys, expected in CASES:
                words = [word.removesuffix("/") for word in shell.type("ravine " + keys)]
                if words != shlex.split(expected):
                    faults += 1
                    print(f"{name}: {keys!r} gives {shlex.join(words)}, not {expected}")
            shell.close()
    print(f"completion: {len(SETUPS) * len(CASES) - faults} of {len(SETUPS) * len(CASES)} lines are right")
    return faults


if __name__ == "__main__":
    sys.exit(1 if main() else 0)
