import { useMemo } from "react";
import type { Allocation, Scenario } from "../api/types";
import { countOf, nameOf } from "../format/quantities";
import { arcBetween, centreOf } from "../geometry/shapes";
import type { Palette } from "../preferences/palette";
import { feature, type Layer, useLayers } from "./useLayers";

const style = ({ flow }: Palette): Layer[] => [
  {
    slot: "flows",
    type: "line",
    layout: { "line-cap": "round" },
    paint: {
      "line-color": flow,
      "line-width": ["get", "width"],
      "line-opacity": ["get", "opacity"],
    },
  },
];

interface Props {
  scenario: Scenario;
  allocations: Allocation[];
  /** The vehicles of the widest flow, over all intervals, so that widths compare over time. */
  largest: number;
  /** Fainter, when they lie over the traffic. */
  faint?: boolean;
}

/** Who is sent where in one interval, as arcs from zone to shelter. */
export function Flows({ scenario, allocations, largest, faint }: Props) {
  const features = useMemo(() => {
    const zones = new Map(scenario.zones.map((zone) => [zone.id, zone]));
    const shelters = new Map(scenario.shelters.map((shelter) => [shelter.id, shelter]));
    return allocations.flatMap(({ vehicles, ...ids }) => {
      const [zone, shelter] = [zones.get(ids.zone), shelters.get(ids.shelter)];
      if (!zone || !shelter) return [];
      const coordinates = arcBetween(centreOf(zone.geometry), centreOf(shelter.geometry));
      return feature(
        { type: "LineString", coordinates },
        {
          width: 1.5 + (faint ? 5 : 9) * (vehicles / largest),
          opacity: faint ? 0.35 : 1,
          tip: `${nameOf(zone)} to ${nameOf(shelter)}\n${countOf(vehicles, "vehicle")} in this interval`,
        },
      );
    });
  }, [scenario, allocations, largest, faint]);
  useLayers("flows", features, style);
  return null;
}

export function largestFlow(intervals: { allocations: Allocation[] }[]): number {
  return intervals
    .flatMap((interval) => interval.allocations)
    .reduce((most, { vehicles }) => Math.max(most, vehicles), 1);
}
