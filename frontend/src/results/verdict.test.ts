import { expect, test } from "vitest";
import { clearanceText, NOT_REACHED } from "./verdict";

test("there is no clearance time while anyone is stranded, whatever the figure says", () => {
  expect(clearanceText({ clearance_s: 1200, stranded: 0 })).toBe("20 min");
  expect(clearanceText({ clearance_s: 1200, stranded: 1 })).toBe(NOT_REACHED);
  expect(clearanceText({ clearance_s: null, stranded: 0 })).toBe(NOT_REACHED);
});
