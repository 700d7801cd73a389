"""The worst-case stack of a linked Thumb program, from GCC's -fcallgraph-info=su files.

The figure is an upper bound:
- A call through a pointer may reach any function whose address the program holds. Only a call
  of something named `callback` is taken to reach the application's functions, and no others.
- GCC has no figures for libgcc and the C library, and does not list every call into them. Their
  frames are read from the machine code, and their deepest chain is added to every chain.
- Recursion, a frame of unknown size or an unknown callee is an error.
"""
import re
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

INDIRECT = "__indirect_call"
APPLICATION = "firmware.c"
Chain = list[tuple[str, int]]


def tool(name: str, *arguments: str | Path) -> str:
    return subprocess.run([f"arm-none-eabi-{name}", *arguments], check=True, stdout=subprocess.PIPE, text=True).stdout


def depth(chain: Chain) -> int:
    return sum(frame for _, frame in chain)


def symbol(node: str) -> str:
    """GCC names a static function FILE:NAME."""
    return node.rpartition(":")[2]


@dataclass
class CallGraph:
    frames: dict[str, int] = field(default_factory=dict)
    calls: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    chains: dict[str, Chain] = field(default_factory=dict)

    def deepest(self, node: str, callers: tuple[str, ...] = ()) -> Chain:
        if node in callers:
            sys.exit("possible recursion: " + " > ".join(map(symbol, (*callers, node))))
        if node not in self.frames:
            sys.exit(f"no fixed stack frame is known for {node}")
        if node not in self.chains:
            below = [self.deepest(callee, (*callers, node)) for callee in sorted(self.calls[node])]
            self.chains[node] = [(symbol(node), self.frames[node]), *max(below, key=depth, default=[])]
        return self.chains[node]


def runtime_graph(program: Path, compiled: set[str]) -> CallGraph:
    """The functions that came ready-made. Every push of one counts, whichever path it is on."""
    graph = CallGraph()
    for name, code in re.findall(r"(?m)^\w+ <(.+)>:\n((?:.+\n)*)", tool("objdump", "-d", program)):
        if name not in compiled:
            pushes = "".join(re.findall(r"\tpush\t(.*)", code))
            reserved = sum(map(int, re.findall(r"\tsub\tsp, #(\d+)", code)))
            graph.frames[name] = 4 * len(re.findall(r"\w+", pushes)) + reserved
            graph.calls[name] = set(re.findall(r"\tb[\w.]*\t\w+ <([^+>]+)", code)) - {name}
    return graph


def is_callback(site: str, build: Path) -> bool:
    file, line, _ = site.rsplit(":", 2)
    return "callback(" in (build / file).read_text().splitlines()[int(line) - 1]


def worst_chain(program: Path, entry: str, build: Path) -> Chain:
    """The program must be linked with --emit-relocs, which shows the addresses that it holds."""
    objects = {"firmware.o", *tool("ar", "t", build / "src/libedid-check.a").split()}  # others are stale
    text = "".join(path.read_text() for path in build.rglob("*.ci") if path.with_suffix(".o").name in objects)
    nodes = re.findall(r'node: { title: "(.*?)" label: ".*\\n(\d+) bytes \((.*?)\)', text)
    graph = CallGraph({node: int(size) for node, size, kind in nodes if kind != "dynamic"})
    compiled = {symbol(node) for node, _, _ in nodes}
    held = set(re.findall(r"R_ARM_ABS32 +\w+ +(\S+)", tool("readelf", "--relocs", "--wide", program)))
    targets = {node for node, _, _ in nodes if symbol(node) in held}
    linked = {name: address for address, name in re.findall(r"(\w+) \w (\S+)", tool("nm", program))}
    # GCC keeps one of several functions with the same code, and the others as names for it.
    kept = {linked[symbol(node)]: node for node in graph.frames if symbol(node) in linked}

    for caller, callee, site in re.findall(r'sourcename: "(.*?)" targetname: "(.*?)"(?: label: "(.*?)")?', text):
        if symbol(callee) not in compiled:
            callee = kept.get(linked.get(symbol(callee), ""), callee)
        if callee == INDIRECT:
            outward = is_callback(site, build)
            graph.calls[caller] |= {node for node in targets if (APPLICATION in node) == outward}
        elif symbol(callee) in compiled or not (callee in linked or callee.startswith("__")):
            graph.calls[caller].add(callee)

    runtime = runtime_graph(program, compiled)
    return graph.deepest(entry) + max(map(runtime.deepest, runtime.frames), key=depth, default=[])
