import clipping from "polygon-clipping";
import { type Area, areaFrom, boundsOf, type LonLat, polygonsOf, positionsOf } from "./shapes";

/**
 * Cuts an area along a line, which carries on straight past both its ends.
 * Returns the two sides, or null if the line misses.
 */
export function splitArea(area: Area, line: LonLat[]): [Area, Area] | null {
  const [first, last] = [line[0], line.at(-1)];
  if (!first || !last) return null;
  const length = Math.hypot(last[0] - first[0], last[1] - first[1]);
  if (length === 0) return null;
  const [west, south, east, north] = boundsOf([...positionsOf(area), ...line]);
  const reach = (2 * Math.hypot(east - west, north - south)) / length;
  const [dx, dy] = [(last[0] - first[0]) * reach, (last[1] - first[1]) * reach];
  const leftSide: LonLat[] = [
    [first[0] - dx, first[1] - dy],
    ...line,
    [last[0] + dx, last[1] + dy],
    [last[0] + dx - dy, last[1] + dy + dx],
    [first[0] - dx - dy, first[1] - dy + dx],
  ];
  const left = clipping.intersection(polygonsOf(area), [leftSide]);
  const right = clipping.difference(polygonsOf(area), [leftSide]);
  return left.length && right.length ? [areaFrom(left), areaFrom(right)] : null;
}
