import { expect, test } from "vitest";
import { presetOf, PRESETS, readiness } from "./curves";

test("every preset rises from nobody to everyone and is recognised again", () => {
  for (const [key, { departures }] of Object.entries(PRESETS)) {
    const shares = readiness(departures).map(([, share]) => share);
    expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(presetOf(departures)).toBe(key);
  }
});

test("an S-curve that is cut at its middle is rescaled to reach everyone", () => {
  const points = readiness({ curve: "logistic", half_s: 6000, scale_s: 100, duration_s: 6000 });
  // One scale before the middle, the uncut curve is at 1 / (1 + e) and the cut one at twice that.
  expect(points.find(([timeS]) => timeS === 5900)?.[1]).toBeCloseTo(2 / (1 + Math.E));
});
