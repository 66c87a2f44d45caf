// What the guest boots from: Debian's kernel, and a ramdisk with just enough to reach the other packages.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const MODULES: string[] = ["virtio_pci", "virtio_console", "9pnet_virtio", "9p", "overlay", "xhci-pci"];

/** `root` holds the unpacked packages. The ramdisk is made in the empty folder `scratch`. */
export function bootFiles(root: string, scratch: string): { kernel: string; ramdisk: string } {
  const [version] = readdirSync(join(root, "lib/modules"));
  const [modules, files] = [join("lib/modules", version), join(scratch, "files")];
  const busybox = ["bin", "usr/bin"].map((it) => join(root, it, "busybox")).find(existsSync) ?? "busybox";
  // Each line has a module's file, and then those of all that it needs.
  const lines = readFileSync(join(root, modules, "modules.dep"), "utf8").split("\n");
  const needed = lines.filter((line) => MODULES.includes(basename(line.split(".ko")[0])));
  for (const file of ["modules.dep", ...needed.flatMap((line) => line.trim().split(/:? +|:$/))]) {
    if (file) cpSync(join(root, modules, file), join(files, modules, file));
  }
  writeFileSync(join(files, "modules"), needed.map((line) => basename(line.split(".ko")[0])).join(" "));
  cpSync(busybox, join(files, "busybox"));
  cpSync(join(__dirname, "init.sh"), join(files, "init"));
  chmodSync(join(files, "init"), 0o755);
  const [ramdisk, input] = [
    join(scratch, "ramdisk"),
    readdirSync(files, { recursive: true }).sort().join("\n"),
  ];
  execFileSync(busybox, ["cpio", "-o", "-H", "newc", "-R", "0:0", "-F", ramdisk], { cwd: files, input });
  return { kernel: join(root, "boot", `vmlinuz-${version}`), ramdisk };
}
