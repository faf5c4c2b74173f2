import { expect, test } from "vitest";
import type { Item, Scenario, Zone } from "../api/types";
import { type Area, type LonLat, pointAt, type Ring, squareMetres } from "../geometry/shapes";
import { change, headCount, merged, newZone, remove, splitZone } from "./edits";

/** In thousandths of a degree, at the equator. */
const at = (x: number, y: number): LonLat => [x / 1000, y / 1000];
const box = (west: number, south: number, east: number, north: number): Ring => [
  at(west, south),
  at(east, south),
  at(east, north),
  at(west, north),
  at(west, south),
];
const EMPTY = { zones: [] } as unknown as Scenario;
const zone = (changes: Partial<Zone>, ...rings: Ring[]): Zone => ({
  ...newZone(EMPTY, { type: "Polygon", coordinates: rings }),
  ...changes,
});

test("a split shares people and vehicles by area", () => {
  const parts = splitZone(zone({ people: 1000, vehicles: 400 }, box(0, 0, 4, 4)), [
    at(1, 1),
    at(1, 2),
  ]);
  expect(parts?.map(({ people, vehicles }) => [people, vehicles])).toEqual([
    [250, 100],
    [750, 300],
  ]);
});

test("a hole counts for nobody, and an unknown number stays unknown", () => {
  const parts = splitZone(zone({ people: 1400 }, box(0, 0, 4, 4), box(0.5, 1, 1.5, 3)), [
    at(2, -1),
    at(2, 5),
  ]);
  expect(parts?.map(({ people, vehicles }) => [people, vehicles])).toEqual([
    [600, null],
    [800, null],
  ]);
});

test("no cut through a zone, at any angle, loses a person or any ground", () => {
  const whole = zone({ people: 997 }, box(0, 0, 4, 3));
  for (let degrees = 0; degrees < 360; degrees += 7) {
    const [dx, dy] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const parts = splitZone(whole, [at(1 - dx, 1 - dy), at(1.2, 1.1), at(1 + dx, 1 + dy)]) ?? [];
    expect(parts.reduce((sum, { people }) => sum + (people ?? 0), 0)).toBe(997);
    const ground = parts.reduce((sum, { geometry }) => sum + squareMetres(geometry as Area), 0);
    expect(ground / squareMetres(whole.geometry as Area)).toBeCloseTo(1, 6);
  }
});

test("a line that misses splits nothing", () => {
  expect(splitZone(zone({}, box(0, 0, 4, 4)), [at(5, 0), at(5, 4)])).toBeNull();
});

test("importing a file twice counts nobody twice, and a clashing id is kept apart", () => {
  const [first, other] = [zone({ id: "1" }, box(0, 0, 1, 1)), zone({ id: "1" }, box(2, 2, 3, 3))];
  const once = merged([first], [other]);
  expect(once.map(({ id }) => id)).toEqual(["1", "1-2"]);
  expect(merged(once, [first, other])).toEqual(once);
});

test("moving a place unpins it from its road, and renaming does not", () => {
  const scenario = { ...EMPTY, zones: [zone({ id: "a", edge: "main" }, box(0, 0, 1, 1))] };
  const edge = (changes: Partial<Zone>) =>
    change({ layer: "zones", id: "a" }, changes)(scenario).zones[0]?.edge;
  expect([edge({ name: "Quay" }), edge({ geometry: pointAt([0, 0]) })]).toEqual(["main", null]);
});

test("two households in one house both count, and a second import adds neither again", () => {
  const home = (id: string, people: number) =>
    ({ id, name: "", geometry: pointAt([0, 0]), people }) as Item<"households">;
  const file = [home("1", 2), home("2", 2)];
  const once = merged([home("1", 5)], file);
  expect(once.map(({ id }) => id)).toEqual(["1", "1-2", "2"]);
  expect(merged(once, file)).toEqual(once);
});

test("a shelter's changes go with it", () => {
  const scenario = {
    shelters: [{ id: "a" }, { id: "b" }],
    shelter_changes: [{ shelter: "a" }, { shelter: "b" }],
  } as Scenario;
  const { shelter_changes } = remove({ layer: "shelters", id: "a" })(scenario);
  expect(shelter_changes).toEqual([{ shelter: "b" }]);
});

test("households without a car bring no vehicle, but their people count", () => {
  const count = (changes: Partial<Zone>) =>
    headCount(zone({ no_vehicle_share: 0.2, ...changes }), 2);
  expect([count({ people: 200 }), count({ households: 100 }), count({ vehicles: 80 })]).toEqual(
    Array(3).fill({ people: 200, vehicles: 80 }),
  );
});
