import type { ExpressionSpecification } from "maplibre-gl";
import { useEffect, useMemo, useState } from "react";
import type { Palette } from "../preferences/palette";
import { useMap } from "./context";
import { distinctLines, linesByClass, type Road } from "./roadLines";
import { FONT, type Layer, useLayers } from "./useLayers";

const NAMES_FROM_ZOOM = 14.2;

function byClass(
  motorway: string | number,
  major: string | number,
  minor: string | number,
): ExpressionSpecification {
  return ["match", ["get", "class"], "motorway", motorway, "major", major, minor];
}

const lineStyle = ({ road }: Palette): Layer[] => [
  {
    slot: "roads",
    type: "line",
    layout: { "line-cap": ["step", ["zoom"], "butt", 14, "round"] },
    paint: {
      "line-color": byClass(road.motorway, road.major, road.minor),
      "line-width": [
        "interpolate",
        ["exponential", 1.5],
        ["zoom"],
        10,
        byClass(1.6, 1.1, 0.7),
        14,
        byClass(3.5, 2.6, 1.5),
        18,
        byClass(16, 13, 8),
      ],
    },
  },
];

const nameStyle = ({ inkSoft, land }: Palette): Layer[] => [
  {
    slot: "streets",
    type: "symbol",
    minzoom: NAMES_FROM_ZOOM,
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

function StreetNames({ roads }: { roads: Road[] }) {
  useLayers("street-names", roads, nameStyle);
  return null;
}

/** The scenario's own roads are the base map. Their names load once they could be read. */
export function Roads({ roads }: { roads: Road[] }) {
  const map = useMap();
  const lines = useMemo(() => distinctLines(roads), [roads]);
  useLayers(
    "roads",
    useMemo(() => linesByClass(lines), [lines]),
    lineStyle,
  );
  const [named, setNamed] = useState(() => map.getZoom() >= NAMES_FROM_ZOOM);
  useEffect(() => {
    const subscription = map.on(
      "zoomend",
      () => map.getZoom() >= NAMES_FROM_ZOOM && setNamed(true),
    );
    return () => subscription.unsubscribe();
  }, [map]);
  return named && <StreetNames roads={lines} />;
}
