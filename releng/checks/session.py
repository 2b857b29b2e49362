"""Runs many commands of Ravine in one JVM, since starting one takes longer than most of them do."""

import os
import select
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
HOME = HERE.parent / "distribution/target/ravine-bin/ravine"


def tool(name):
    return Path(os.environ["JAVA_HOME"], "bin", name) if os.environ.get("JAVA_HOME") else name


class Session:
    """The real command line, in the real framework. The JVM starts with the first command, and again after `end`."""

    def __init__(self, *jvm_options, main="org.ravine.launcher.Session", folders=("lib",)):
        """Another main class in this folder may answer in its place, with other folders of jars on its path."""
        subprocess.run([HERE.parent.parent / "ravine", "--version"], stdout=subprocess.DEVNULL, check=True)  # builds it
        self.scratch = tempfile.TemporaryDirectory()
        path = ":".join([self.scratch.name, *(f"{HOME}/{folder}/*" for folder in folders)])
        source = HERE / f"{main.rpartition('.')[2]}.java"
        subprocess.run([tool("javac"), "-proc:none", "-cp", path, "-d", self.scratch.name, source], check=True)
        self.command = [tool("java"), f"@{HOME}/lib/jvm.options", f"-Djava.io.tmpdir={self.scratch.name}", *jvm_options,
                        "-cp", path, main, HOME / "bundles"]
        self.java = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.end()
        self.scratch.cleanup()

    def start(self):
        self.codes, their_end = os.pipe()
        self.files = [tempfile.TemporaryFile(buffering=0) for _ in range(2)]
        self.java = subprocess.Popen([*self.command, f"/dev/fd/{their_end}"], pass_fds=[their_end],
                                     stdin=subprocess.PIPE, stdout=self.files[0], stderr=self.files[1],
                                     env=os.environ | {"LC_ALL": "C.UTF-8"})
        os.close(their_end)

    def end(self):
        if self.java:
            with self.java, self.files[0], self.files[1]:
                self.java.kill()
            os.close(self.codes)
            self.java = None

    def run(self, *words, timeout=None):
        """Like subprocess.run with captured text. A command that overruns, or that ends the JVM, raises an error."""
        if not self.java:
            self.start()
        self.java.stdin.write("\0".join(map(str, words)).encode() + b"\n")
        self.java.stdin.flush()
        if not select.select([self.codes], [], [], timeout)[0]:
            self.end()
            raise subprocess.TimeoutExpired(words, timeout)
        code = os.read(self.codes, 100)
        out, err = map(self.take, self.files)
        if not code:
            self.end()
            raise subprocess.SubprocessError(f"the JVM ended during {words}: {err[-2000:]}")
        return subprocess.CompletedProcess(words, int(code), out, err)

    @staticmethod
    def take(file):
        """The JVM shares the position in the file, so it writes from the start again."""
        file.seek(0)
        text = file.read().decode()
        file.seek(0)
        file.truncate()
        return text
