// The messages of a bare <iframe>, and the scene that each route's link gives it.
import { expect } from "@playwright/test";
import { BENCH_VIEWS, CARDS, PANEL_VIEWS } from "./figures";
import { test } from "./host";
import { expectParts } from "./reader";
import { deflated, encoded, NINE, ONE_LINE } from "./scenes";

test("a sandboxed frame says once that it is ready, answers every call, and posts events", async ({
  host,
}) => {
  await host.frame(`#/bench?scene=${encoded(ONE_LINE)}`, { sandbox: "allow-scripts" });
  expect(await host.post("state")).toEqual({
    orthoscan: 1,
    id: 1,
    result: expect.objectContaining({ scene: ONE_LINE, slots: 18 }),
  });
  expect((await host.post("load", NINE)).result).toMatchObject({ scene: NINE, slots: 12 });
  const { result } = await host.post("step", 2);
  expect(result?.slot).toBe(2);
  await expect
    .poll(() => host.heard("message"))
    .toContainEqual({ orthoscan: 1, event: "change", detail: result });
  expect((await host.post("stage", 5)).result?.slot).toBe(3);
  expect((await host.post("adjust", { ...NINE, drive: { gain: 1.1 } })).result?.slot).toBe(3);
  expect((await host.post("play")).result?.playing).toBe(true);
  expect((await host.post("pause")).result?.playing).toBe(false);
  expect((await host.post("report")).result).toMatchObject({
    selection_ratio: expect.closeTo(Math.SQRT2, 9),
  });
  expect(await host.post("load", { version: 1 })).toEqual({
    orthoscan: 1,
    id: expect.any(Number),
    error: expect.stringContaining("panel"),
  });
  expect((await host.heard("message")).filter((message) => message.ready)).toHaveLength(1);
});

test("each route that shows a scene opens a link's, and answers calls", async ({ host }) => {
  const links = [
    `#/bench?z=${deflated(NINE)}&slot=3`,
    `#/compare?z=${deflated({ side: { scenes: [NINE, ONE_LINE] } })}&slot=3`,
    `#/panel?z=${deflated(NINE)}&slot=3`,
    `#/board?z=${deflated(NINE)}&slot=3`,
  ];
  for (const link of links) {
    await test.step(link.split("?")[0], async () => {
      await host.frame(link);
      expect((await host.post("state")).result).toMatchObject({ scene: NINE, slot: 2, playing: false });
      expect((await host.post("load", ONE_LINE)).result).toMatchObject({ scene: ONE_LINE, slot: 0 });
      expect((await host.post("step", 2)).result?.slot).toBe(2);
      // No message can reach the board.
      expect((await host.post("connect")).error).toContain("connect");
    });
  }
});

test("a route without a scene answers too, and can be given one", async ({ host }) => {
  for (const route of ["#/papers", "#/lessons"]) {
    await test.step(route, async () => {
      await host.frame(route);
      expect((await host.post("state")).result).toEqual({
        scene: null,
        slot: 0,
        slots: 0,
        playing: false,
        rows_v: [],
        columns_v: [],
      });
      expect((await host.post("report")).error).toContain("no scene");
      expect((await host.post("load", NINE)).result?.scene).toEqual(NINE);
      await expectParts(host.figure, BENCH_VIEWS.bench);
    });
  }
});

test("`figure` and `controls` in a link do what the attributes do", async ({ host }) => {
  const bar = ["spinbutton Lines", "spinbutton Rows", "spinbutton Columns", "navigation Pages"];
  await host.frame(`#/bench?scene=${encoded(NINE)}&figure=sweeps&controls=lines,rows`);
  await expectParts(
    host.figure,
    [...PANEL_VIEWS.sweeps, "spinbutton Lines", "spinbutton Rows"],
    [...CARDS, ...bar],
  );
  await host.frame(`#/bench?scene=${encoded(NINE)}&controls=columns`);
  await expectParts(host.figure, [...BENCH_VIEWS.bench, "spinbutton Columns"], [...CARDS, ...bar]);
});
