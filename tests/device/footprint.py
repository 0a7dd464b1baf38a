#!/usr/bin/env python3
"""footprint.py GCC_DIR CLANG_DIR: prints the footprint of the cortex-m4 presets, and fails if it is over a limit."""
import json
import re
import subprocess
import sys
from pathlib import Path

ROUTING = {"tdo_open", "tdo_place_at_vertex", "tdo_eta", "tdo_route"}
PAGING = {"tdo_open_paged", "tdo_get_cache_info", "tdo_empty_cache"}
# All that the library may take from libc and libgcc: no allocator, exceptions, RTTI, floating point or stdio.
HELPERS = re.compile(r"mem(cpy|move|set|cmp)|strn?(len|cmp)|__aeabi_u?ldivmod|__(clz|ctz|popcount)[sd]i2")
# These come with no call graph. The deepest is __aeabi_ldivmod with __udivmoddi4 under it.
HELPER_STACK = 64


def tool(name: str, *arguments: object) -> str:
    return subprocess.check_output([f"arm-none-eabi-{name}", *map(str, arguments)], text=True)


def symbols(file: Path, *options: str) -> set[str]:
    return set(tool("nm", "--format=just-symbols", *options, file).split())


def link(library: Path, functions: set[str]) -> tuple[int, set[str]]:
    """The bytes of flash in an image that calls just these functions, helpers included, and the image's symbols."""
    image = library.with_name("footprint.elf")
    tool("gcc", "-mcpu=cortex-m4", "-mthumb", "-nostartfiles", "--specs=nano.specs", "-Wl,--gc-sections,-e,tdo_eta",
         "-Wl,-z,noexecstack",
         *(f"-Wl,--require-defined={name}" for name in sorted(functions)), library, "-o", image)
    return int(tool("size", image).splitlines()[1].split()[0]), symbols(image)


def of_cache(names: set[str]) -> set[str]:
    return {name for name in names if "3tdo9PageCache" in name}


class CallGraph:
    """Read from the files of GCC's -fcallgraph-info=su."""

    def __init__(self, objects: list[Path]) -> None:
        self.frames: dict[str, int] = {}
        self.calls: dict[str, set[str]] = {}
        self.depths: dict[str, int] = {}
        self.indirect_depth = 0  # The caller's callbacks are not counted.
        for file in objects:
            text = file.with_suffix(".ci").read_text()
            for name, size, kind in re.findall(r'node: \{ title: "([^"]+)" label: .*\\n(\d+) bytes \((.*?)\)', text):
                if kind == "dynamic":
                    sys.exit(f"{name} has a frame of unbounded size")
                self.frames[name] = max(self.frames.get(name, 0), int(size))
            for caller, callee in re.findall(r'sourcename: "([^"]+)" targetname: "([^"]+)"', text):
                self.calls.setdefault(caller, set()).add(callee)

    def depth(self, name: str, callers: tuple[str, ...] = ()) -> int:
        if name not in self.frames:
            name = re.sub(r"([CD])1([EI])", r"\g<1>2\2", name)  # A constructor has two symbols for one body.
        if name in callers:
            sys.exit(f"recursion: {' -> '.join(callers + (name,))}")
        if name == "__indirect_call":
            return self.indirect_depth
        if HELPERS.fullmatch(name):
            return HELPER_STACK
        if name not in self.depths:
            below = [self.depth(callee, callers + (name,)) for callee in self.calls.get(name, ())]
            self.depths[name] = self.frames[name] + max(below, default=0)
        return self.depths[name]

    def follow_pointers(self, targets: set[str]) -> None:
        """From now on, any call through a pointer may reach these functions, which themselves reach only callbacks."""
        self.indirect_depth = max(map(self.depth, targets))
        self.depths.clear()


def main(build: Path, clang_build: Path) -> int:
    library = build / "libtdoracle.a"
    commands = json.loads((build / "compile_commands.json").read_text())
    graph = CallGraph([build / re.findall(r" -o (\S+)", entry["command"])[0] for entry in commands])
    defined = symbols(library, "--defined-only")
    api = {name for name in defined if name.startswith("tdo_")}
    outside = symbols(library, "--undefined-only") - defined
    routing_bytes, routing_symbols = link(library, ROUTING)
    totals = tool("size", "--totals", library).splitlines()[-1].split()
    addresses = set(re.findall(r"R_ARM_ABS32 +(\S+)", tool("objdump", "--reloc", library)))
    pointed_to = {name for name in graph.frames if name.split(":")[-1] in addresses}
    mapped_stacks = {name: graph.depth(name) for name in api}
    # A checked open passes on its progress from under the cache.
    reporters = {name for name in pointed_to if "5Meter6report" in name}
    reporting_stack = max(map(graph.depth, reporters))
    pointed_to -= reporters
    graph.follow_pointers(pointed_to)
    stacks = {name: graph.depth(name) for name in sorted(api)}
    stacks["tdo_open_paged"] += reporting_stack

    print("From libc and libgcc:", *sorted(outside))
    print("Stack, mapped/paged:", ", ".join(f"{name} {mapped_stacks[name]}/{size}" for name, size in stacks.items()))
    print("Code that tdo_arena_size adds, bytes:", link(library, ROUTING | {"tdo_arena_size"})[0] - routing_bytes)
    snapping = ROUTING - {"tdo_place_at_vertex"} | {"tdo_snap"}
    print("Code for open, eta and route, bytes:", routing_bytes, "and with snap:", link(library, snapping)[0])
    paged_bytes, paged_symbols = link(library, snapping - {"tdo_open"} | {"tdo_open_paged"})
    if not of_cache(paged_symbols):
        sys.exit("The page cache has another name now")
    whole_bytes = link(library, api)[0]
    by_clang = clang_build / library.name
    figures = [
        ("Code for the README's example: open by pages, snap, eta and route, bytes", paged_bytes, 48 * 1024),
        ("Code for the whole library, bytes", whole_bytes, 128 * 1024),
        ("By Clang: open, eta and route, bytes", link(by_clang, ROUTING)[0], routing_bytes * 6 // 5),
        ("By Clang: the whole library, bytes", link(by_clang, api)[0], whole_bytes * 6 // 5),
        ("Functions of the page cache in firmware that only maps", len(of_cache(link(library, api - PAGING)[1])), 0),
        ("Writable static data, bytes", int(totals[1]) + int(totals[2]), 0),
        ("Stack for open, snap, eta and route, bytes", max(stacks[name] for name in snapping | PAGING), 2560),
        ("Deepest stack, bytes", max(stacks.values()), 2816),
        ("Forbidden references", sum(not HELPERS.fullmatch(name) for name in outside), 0),
        ("Functions called through pointers, outside the page cache", len(pointed_to - of_cache(pointed_to)), 0),
        ("API functions linked but not called", len(routing_symbols & api - ROUTING), 0),
    ]
    for name, value, limit in figures:
        print(f"{name}: {value} (limit {limit}){' TOO MUCH' if value > limit else ''}")
    return int(any(value > limit for _, value, limit in figures))


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
