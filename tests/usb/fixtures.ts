// The guest is slow to boot and slow to load the site, so all tests share it and its page. Each begins
// with an empty socket, and ends with a check of all that the glass has had.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { BrowserContext } from "@playwright/test";
import { sized } from "../support/board/playing";
import { test as base, expect } from "../support/journey";
import { Guest, ORIGIN } from "./guest";
import { activity, Rig, show } from "./rig";

const START_MS: number = 1_800_000;
const MANUAL: string = readFileSync(join(__dirname, "../../docs/board.md"), "utf8");
/** The manual's own commands. */
const ADD_RULE: string = MANUAL.match(/```sh\n([^`]*udevadm[^`]*)```/)?.[1] ?? "false";

export const test = base.extend<{ rig: Rig }, { guest: Guest; profile: BrowserContext }>({
  guest: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project, workerIndex }): Promise<void> => {
      const guest = new Guest(join(project.outputDir, `guest-${workerIndex}`));
      await use(guest);
      await guest.stop();
    },
    { scope: "worker" },
  ],
  profile: [
    async ({ guest }, use): Promise<void> => {
      const [profile, rig] = [await guest.browser(), new Rig(guest)];
      const [page] = profile.pages();
      // The test's own limit is enough.
      profile.setDefaultTimeout(0);
      await guest.run(ADD_RULE);
      // With no click on Connect, a page leaves the virtual board only if it starts with a real one there.
      await rig.plugIn("full");
      await show(page, sized("full", { method: "apt" }));
      await expect(activity(page)).toContainText("The board plays");
      await rig.unplug();
      await use(profile);
    },
    { scope: "worker", timeout: START_MS },
  ],
  baseURL: ORIGIN,
  context: ({ profile }, use): Promise<void> => use(profile),
  page: ({ profile }, use): Promise<void> => use(profile.pages()[0]),
  rig: async ({ guest }, use): Promise<void> => {
    const rig = new Rig(guest);
    await use(rig);
    await rig.unplug();
    await rig.expectNoHarm();
  },
});
