// Breaking the drive on purpose: each fault is named, shows on the glass, and can be repaired.
import { type Bench, sample, sceneIn } from "../support/bench";
import { Drawing } from "../support/canvas";
import { expect, test } from "../support/journey";
import { dc, drive, PICTURE, THREE_LINES } from "../support/model";

const sound = drive(THREE_LINES, PICTURE);

/** Causes a fault, and gives the `drive` of the scene that results. */
async function cause<T>(bench: Bench, fault: string): Promise<T> {
  await bench.break(fault);
  await expect(bench.faults).toContainText(`${fault}.`);
  await bench.expectAddress({ drive: {} });
  return sceneIn(bench.page.url())?.drive as T;
}

async function repair(bench: Bench): Promise<void> {
  await bench.button("Repair").click();
  await expect(bench.faults).toBeHidden();
  await bench.expectShading(sound);
  await bench.expectMeasure("Selection ratio", Math.SQRT2.toFixed(3));
  await bench.expectMeasure("Worst dc", "0 mV");
}

test("No polarity reversal: dc stains the glass and shows in the spectrum", async ({ bench }) => {
  await bench.open(sample({ method: "apt" }), "&probe=1,1");
  await cause(bench, "No polarity reversal");
  const offsets = dc(drive([[1]], PICTURE, { frames: 1 }));
  const worst = `${(1000 * Math.max(...offsets.flat().map(Math.abs))).toFixed(0)} mV`;
  await expect(bench.faults).toContainText(`up to ${worst} of dc`);
  await bench.expectMeasure("Worst dc", worst, "0 mV");
  await bench.expectMeasure("OFF rms", "1.700 V");
  await expect(bench.reading).toContainText(`${(1000 * offsets[0][0]).toFixed(0)} mV dc`);
  expect((await bench.glass()).stains()).toEqual(
    offsets.map((row) => row.map((v) => Number(Math.abs(v) > 0.05))),
  );
  const spectrum = await Drawing.of(bench.card("Spectrum"), "still");
  const [{ x }] = spectrum.canvas.labels.filter(({ text }) => text === "dc");
  expect(spectrum.crossings(x, spectrum.token("mismatch")).length).toBeGreaterThan(5);
  await repair(bench);
});

test("Picture changed in mid-cycle: pixels get a blend, and the scope marks the slot", async ({ bench }) => {
  await bench.open(sample());
  const fault = await cause<{ picture_change: { slot: number } }>(bench, "Picture changed in mid-cycle");
  const { slot } = fault.picture_change;
  const broken = { ...sound, change: { slot: slot - 1, picture: [...PICTURE.slice(1), PICTURE[0]] } };
  await expect(bench.faults).toContainText(`From slot ${slot} the data are new`);
  const scope = await bench.scope();
  expect(scope.still.crossings(scope.x(slot - 1), scope.still.token("mismatch")).length).toBeGreaterThan(100);
  await bench.expectShading(broken);
  await repair(bench);
});
