import { useMemo } from "react";
import type { Route } from "../api/types";
import { countOf } from "../format/quantities";
import { feature, type Layer, useLayers } from "../map/useLayers";
import type { Palette } from "../preferences/palette";

const layout = {
  "line-cap": "round",
  "line-join": "round",
  "line-sort-key": ["get", "width"],
} satisfies Layer["layout"];

const style = ({ flow, halo, ink }: Palette): Layer[] => [
  {
    slot: "flows",
    type: "line",
    layout,
    paint: { "line-color": halo, "line-width": ["+", ["get", "width"], 2.5] },
  },
  {
    slot: "flows",
    type: "line",
    layout,
    paint: { "line-color": ["case", ["get", "chosen"], ink, flow], "line-width": ["get", "width"] },
  },
];

/** One zone's routes over the whole evacuation, wider where more vehicles go. */
export function Routes({ routes, chosen }: { routes: Route[]; chosen: Route | null }) {
  const features = useMemo(() => {
    const most = routes.reduce((most, route) => Math.max(most, route.properties.vehicles), 1);
    return routes.map((route) => {
      const { vehicles } = route.properties;
      const width = route === chosen ? 7 : 1.5 + (4 * vehicles) / most;
      return feature(route.geometry, {
        width,
        chosen: route === chosen,
        tip: `Route\n${countOf(vehicles, "vehicle")}`,
      });
    });
  }, [routes, chosen]);
  useLayers("routes", features, style);
  return null;
}
