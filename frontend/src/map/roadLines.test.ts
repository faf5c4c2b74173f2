import { expect, test } from "vitest";
import type { LonLat } from "../geometry/shapes";
import { distinctLines, type Road } from "./roadLines";

const road = (...coordinates: LonLat[]) => ({ geometry: { coordinates } }) as Road;

test("a two-way street is drawn once, and a divided one twice", () => {
  const [there, back, otherSide] = [
    road([0, 0], [1, 0]),
    road([1, 0], [0, 0]),
    road([1, 0], [0.5, 0.1], [0, 0]),
  ];
  expect(distinctLines([there, back, otherSide])).toEqual([there, otherSide]);
});
