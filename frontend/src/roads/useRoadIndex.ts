import { useQuery } from "@tanstack/react-query";
import type { Shape } from "../geometry/shapes";
import type { Road } from "../map/roadLines";
import { roadsQuery } from "./queries";

export type RoadIndex = ReadonlyMap<string, Road>;

const NO_ROADS: RoadIndex = new Map();
const byEdge = (roads: Road[]): RoadIndex =>
  new Map(roads.map((road) => [road.properties.edge, road]));

/** The roads by their edge id. Empty until they have loaded. */
export function useRoadIndex(networkId: string): RoadIndex {
  return useQuery({ ...roadsQuery(networkId), select: byEdge }).data ?? NO_ROADS;
}

export function roadsAt(index: RoadIndex, edges: Iterable<string>): Road[] {
  return [...edges].flatMap((edge) => index.get(edge) ?? []);
}

export function linesOf(roads: Road[]): Shape {
  return { type: "MultiLineString", coordinates: roads.map((road) => road.geometry.coordinates) };
}
