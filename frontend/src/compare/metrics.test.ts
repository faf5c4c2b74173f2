import { expect, test } from "vitest";
import type { Summary } from "../api/types";
import { difference, metrics } from "./metrics";

const FIRST = {
  stranded: 0,
  stranded_people: 0,
  p90_s: 3000,
  clearance_s: 3600,
  mean_evacuation_s: 900,
  mean_waiting_s: 0,
  atd_s: 0,
  mean_speed_kmh: 20,
} as Summary;

function differences(changes: Partial<Summary>) {
  return Object.fromEntries(
    metrics("kilometres").map((metric) => [
      metric.label,
      difference(metric, FIRST, { ...FIRST, ...changes }),
    ]),
  );
}

test("shorter times and higher speeds are better", () => {
  expect(differences({ clearance_s: 2700, p90_s: 3600, mean_speed_kmh: 30 })).toMatchObject({
    "Everyone is safe in": { text: "15 min sooner (25%)", verdict: "better" },
    "90% are safe in": { text: "10 min later (20%)", verdict: "worse" },
    "Mean speed": { text: "10 km/h faster (50%)", verdict: "better" },
    "Mean delay": { text: "Same" },
  });
});

test("stranding people never looks like a gain", () => {
  const found = differences({
    stranded: 10,
    stranded_people: 20,
    clearance_s: null,
    p90_s: 2000,
    mean_evacuation_s: 300,
  });
  expect(found["People stranded"]).toEqual({ text: "20 more", verdict: "worse" });
  expect(Object.values(found).map((change) => change?.verdict)).not.toContain("better");
});
