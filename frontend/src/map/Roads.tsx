import type { Feature } from "geojson";
import type { ExpressionSpecification } from "maplibre-gl";
import type { Palette } from "../preferences/palette";
import { FONT, type Layer, useLayers } from "./useLayers";

function byClass(
  motorway: string | number,
  major: string | number,
  minor: string | number,
): ExpressionSpecification {
  return ["match", ["get", "class"], "motorway", motorway, "major", major, minor];
}

const style = ({ road, inkSoft, land }: Palette): Layer[] => [
  {
    slot: "roads",
    type: "line",
    layout: { "line-cap": "round", "line-sort-key": byClass(2, 1, 0) },
    paint: {
      "line-color": byClass(road.motorway, road.major, road.minor),
      "line-width": [
        "interpolate",
        ["exponential", 1.5],
        ["zoom"],
        10,
        byClass(1.6, 1.1, 0.6),
        14,
        byClass(3.5, 2.6, 1.5),
        18,
        byClass(16, 13, 8),
      ],
    },
  },
  {
    slot: "streets",
    type: "symbol",
    minzoom: 14.2,
    layout: {
      "symbol-placement": "line",
      "text-field": ["get", "name"],
      "text-font": FONT,
      "text-size": 11,
      "text-offset": [0, 0.9],
      "text-padding": 14,
    },
    paint: { "text-color": inkSoft, "text-halo-color": land, "text-halo-width": 1.5 },
  },
];

/** The scenario's own roads are the base map. */
export function Roads({ roads }: { roads: Feature[] }) {
  useLayers("roads", roads, style);
  return null;
}
