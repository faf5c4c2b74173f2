import { expect, test } from "vitest";
import { parseLatLon, parseNumber } from "./parse";

test.each(["12000", "12,000", "12.000", "12 000", "12'000", " 12000 "])(
  "%s people are twelve thousand",
  (text) => {
    expect(parseNumber(text, { whole: true })).toEqual({ value: 12_000, problem: null });
  },
);

test.each(["2.5", "2,5"])("%s is two and a half", (text) => {
  expect(parseNumber(text, {}).value).toBe(2.5);
});

test.each([
  ["many", {}],
  ["1e3", {}],
  ["-1", {}],
  ["2.5", { whole: true }],
  ["1,200", {}],
  ["101", { max: 100 }],
  ["", { required: true }],
])("%j is refused under %j", (text, rules) => {
  const { value, problem } = parseNumber(text, rules);
  expect(value).toBeNull();
  expect(problem).toBeTruthy();
});

test("an empty field is unknown, not zero", () => {
  expect(parseNumber(" ", {})).toEqual({ value: null, problem: null });
});

test("coordinates are typed latitude first and kept longitude first", () => {
  expect(parseLatLon("39.76, -121.6")).toEqual([-121.6, 39.76]);
  expect(parseLatLon("-121.6, 39.76")).toBeNull();
});
