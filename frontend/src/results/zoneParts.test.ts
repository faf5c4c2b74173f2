import { expect, test } from "vitest";
import type { Summary, Timeline } from "../api/types";
import { partsByZone, remainingIn } from "./zoneParts";

test("a zone is not empty while vehicles that a re-plan added are still in it", () => {
  const zones = [
    { id: "hill", vehicles: 10 },
    { id: "hill+revised@10", vehicles: 4 },
  ] as Summary["zones"];
  const timeline = { zone_remaining: { hill: [0], "hill+revised@10": [3] } } as unknown as Timeline;
  const parts = partsByZone(zones).get("hill") ?? [];
  expect([-1, 0].map((frame) => remainingIn(parts, timeline, frame))).toEqual([14, 3]);
});
