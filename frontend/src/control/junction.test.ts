import { expect, test } from "vitest";
import { compassOf, endsOf, type Junction, type Movement, type Side } from "./junction";

const SOUTH_AND_NORTH = { legs: [{ bearing_deg: 180 }, { bearing_deg: 0 }] } as Junction;
const northbound = (side: Side) =>
  endsOf(SOUTH_AND_NORTH, { from_leg: 0, to_leg: 1 } as Movement, side, 100, 10).flatMap((end) =>
    end.map(Math.round),
  );

test("northbound traffic runs up the picture on its own side of the road", () => {
  expect(northbound("right")).toEqual([10, 100, 10, -100]);
  expect(northbound("left")).toEqual([-10, 100, -10, -100]);
});

test("a bearing is named by the nearest of eight directions", () => {
  expect([350, 44, 181, -90].map(compassOf)).toEqual(["north", "north-east", "south", "west"]);
});
