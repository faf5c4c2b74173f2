import { expect, test } from "vitest";
import type { Timeline } from "../api/types";
import { frameAt, intervalAt } from "./time";

test("a frame shows only once it is over, so that no arrival shows early", () => {
  const timeline = { frame_s: 60, frames: 3 } as Timeline;
  expect([0, 59, 60, 179, 180, 999].map((timeS) => frameAt(timeline, timeS))).toEqual([
    -1, -1, 0, 1, 2, 2,
  ]);
});

test("a moment belongs to the interval that leads up to it", () => {
  const intervals = [
    { start_s: 0, end_s: 300 },
    { start_s: 300, end_s: 600 },
  ];
  expect([0, 300, 301, 601].map((timeS) => intervalAt(intervals, timeS)?.start_s)).toEqual([
    0,
    0,
    300,
    undefined,
  ]);
});
