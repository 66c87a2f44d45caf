// The controller's files, from the column generator's card and from the File sheet.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { MLA } from "../support/bench";
import { saved, test } from "../support/host";
import { expect } from "../support/journey";
import { scene } from "../support/scenes";

test("the column generator offers its controller, or says why it has none", async ({ bench, page }, info) => {
  await bench.open({ ...scene(9, 2, MLA, { panel: { threshold_v: 2 } }), title: "Nine rows" });
  await bench.button("Code").click();
  const sheet = page.getByRole("group", { name: "Code", exact: true });
  const verilog = await saved(page, "Verilog", sheet);
  expect(verilog.name).toMatch(/\.v$/);
  expect(verilog.bytes.toString()).toMatch(/module orthoscan_controller #\(\s+parameter ROWS = 9,/);
  const c = await saved(page, "C", sheet);
  await expect(sheet.getByRole("status")).toHaveText(`Saved ${c.name}.`);

  // Windows needs the suffix, and no other system minds it.
  const [source, program] = [info.outputPath("controller.c"), info.outputPath("controller.exe")];
  writeFileSync(source, c.bytes);
  execFileSync(process.env.ORTHOSCAN_CC ?? "cc", ["-DORTHOSCAN_DEMO", "-o", program, source]);
  const lines = execFileSync(program).toString().trim().split("\n");
  expect(lines).toHaveLength(1 + 3 * 4);
  // Nine rows in threes at a threshold of 2 V have a Vr of 3 V.
  expect(lines[1]).toMatch(/^0,4e-05,3,3,3,0,0,0,0,0,0,/);

  await bench.press("Escape");
  await bench.button("File").click();
  expect((await saved(page, "Verilog")).bytes).toEqual(verilog.bytes);

  await bench.press("Escape");
  await bench.open(scene(9, 2, MLA, { gray: { method: "am-split" } }));
  await bench.button("Code").click();
  await expect(sheet).toContainText("This scene has none. Gray: there is no controller for");
  await expect(sheet.getByRole("button")).toHaveCount(0);
});
