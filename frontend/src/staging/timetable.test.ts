import { expect, test } from "vitest";
import { linesOf, periodStart } from "./timetable";

const TIMETABLE = [
  { period: 0, zone: "hill", shelter: "school", vehicles: 2, people: 5, vulnerable_people: 0 },
  { period: 0, zone: "quay", shelter: "school", vehicles: 1, people: 1, vulnerable_people: 1 },
  { period: 0, zone: "hill", shelter: "hall", vehicles: 3, people: 6, vulnerable_people: 0 },
  { period: 2, zone: "hill", shelter: "hall", vehicles: 4, people: 9, vulnerable_people: 0 },
];

test("a zone's line adds up its shelters, period by period", () => {
  const [hill] = linesOf(TIMETABLE, "people", false);
  expect([hill?.total, Object.fromEntries(hill?.byPeriod ?? [])]).toEqual([20, { 0: 11, 2: 9 }]);
});

test("by shelter, a zone's lines stay together with the busiest first", () => {
  const lines = linesOf(TIMETABLE, "vehicles", true);
  expect(lines.map(({ zone, shelter, total }) => `${zone} ${shelter} ${total}`)).toEqual([
    "hill hall 7",
    "hill school 2",
    "quay school 1",
  ]);
});

test("periods are named by their start", () => {
  expect([periodStart(13, 300), periodStart(26, 3600), periodStart(3, 30)]).toEqual([
    "1:05",
    "26:00",
    "0:01:30",
  ]);
});
