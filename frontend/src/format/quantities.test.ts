import { expect, test } from "vitest";
import { formatDistance, formatDuration, formatSpeed } from "./quantities";

test.each([
  [0, "0 min"],
  [44.2, "45 s"],
  [125, "2 min 5 s"],
  [599.5, "10 min"],
  [1801, "31 min"],
  [3541, "1 h"],
  [7260, "2 h 1 min"],
  [null, "–"],
])("a duration of %s s rounds up to %s", (seconds, text) => {
  expect(formatDuration(seconds)).toBe(text);
});

test("a lower bound rounds down, so that it stays one", () => {
  expect(formatDuration(1859, Math.floor)).toBe("30 min");
});

test("distances and speeds follow the chosen units", () => {
  expect([formatDistance(16_093, "kilometres"), formatDistance(16_093, "miles")]).toEqual([
    "16.1 km",
    "10.0 mi",
  ]);
  expect([formatSpeed(80, "kilometres"), formatSpeed(80, "miles")]).toEqual(["80 km/h", "50 mph"]);
});
