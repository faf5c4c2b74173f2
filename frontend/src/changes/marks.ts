import type { Hazard, RoadChange } from "../api/types";
import { nameOf } from "../format/quantities";
import { centreOf, pointAt } from "../geometry/shapes";
import type { Mark } from "../map/Marks";
import { distinctLines } from "../map/roadLines";
import { linesOf, type RoadIndex, roadsAt } from "../roads/useRoadIndex";
import { whenText } from "./words";

/** The roads that a closure covers, and a sign on them. Arrows show where only one way is hit. */
export function closureMarks(change: RoadChange, index: RoadIndex): Mark[] {
  const roads = roadsAt(index, change.edges);
  const middle = roads[Math.floor(roads.length / 2)];
  if (!middle) return [];
  const closed = change.effect === "closed";
  const lines = distinctLines(roads);
  const look = {
    tone: closed ? "danger" : "caution",
    tip: `${nameOf(change)}\n${closed ? "Closed" : "Restricted"}: ${whenText(change).toLowerCase()}`,
  } as const;
  return [
    {
      ...look,
      geometry: linesOf(lines),
      stroke: "barred",
      width: 6,
      arrows: lines.length === roads.length,
    },
    { ...look, geometry: pointAt(centreOf(middle.geometry)), sign: change.effect },
  ];
}

export function hazardMarks(areas: readonly Hazard[]): Mark[] {
  return areas.map((area) => ({
    geometry: area.geometry,
    tone: "danger",
    hatched: true,
    width: 1.5,
    tip: `Hazard: ${nameOf(area)}\n${whenText(area)}`,
  }));
}

/** The roads within the margin of any of these hazard areas, each drawn once. */
export function hazardRoadMarks(changes: readonly RoadChange[], index: RoadIndex): Mark[] {
  const roads = distinctLines(roadsAt(index, new Set(changes.flatMap(({ edges }) => edges))));
  if (!roads.length) return [];
  return [
    { geometry: linesOf(roads), tone: "danger", stroke: "dashed", tip: "Closed by the hazard" },
  ];
}
