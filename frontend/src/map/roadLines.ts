import type { Feature } from "geojson";
import type { Schemas } from "../api/types";

export type Road = Schemas["RoadFeature"];

const CLASSES = ["minor", "major", "motorway"] as const;

/** Leaves out the second direction of a street where both lie on the same line. */
export function distinctLines(roads: Road[]): Road[] {
  const drawn = new Set<string>();
  return roads.filter(({ geometry: { coordinates } }) => {
    if (drawn.has(coordinates.toReversed().join())) return false;
    drawn.add(coordinates.join());
    return true;
  });
}

/** One feature per class, the largest roads on top: a city then loads as three features. */
export function linesByClass(roads: Road[]): Feature[] {
  return CLASSES.map((name) => ({
    type: "Feature",
    properties: { class: name },
    geometry: {
      type: "MultiLineString",
      coordinates: roads
        .filter((road) => road.properties.class === name)
        .map((road) => road.geometry.coordinates),
    },
  }));
}
