import type { Feature } from "geojson";
import type { ExpressionSpecification } from "maplibre-gl";
import { useEffect, useMemo, useRef } from "react";
import type { Timeline } from "../api/types";
import { countOf } from "../format/quantities";
import { useMap } from "../map/context";
import { Key } from "../map/Legend";
import { type Layer, useLayers } from "../map/useLayers";
import { type Palette, usePalette } from "../preferences/palette";

/** By speed, as a percentage of free flow. */
const LEVELS = [
  { label: "Moving", above: 60, width: 2 },
  { label: "Slow", above: 35, width: 3 },
  { label: "Queuing", above: 15, width: 4 },
  { label: "Jammed", above: -1, width: 5 },
];

function styleFor(side: 1 | -1) {
  const width = (scale: number): ExpressionSpecification => [
    "*",
    scale,
    ["coalesce", ["feature-state", "width"], 0],
  ];
  return ({ land }: Palette): Layer[] => [
    {
      slot: "traffic",
      type: "line",
      layout: { "line-cap": ["step", ["zoom"], "butt", 13, "round"] },
      paint: {
        "line-color": ["coalesce", ["feature-state", "colour"], land],
        "line-width": [
          "interpolate",
          ["linear"],
          ["zoom"],
          10,
          width(0.6),
          14,
          width(1),
          18,
          width(2),
        ],
        // The two directions of a street share a line, so each moves to its own side.
        "line-offset": [
          "interpolate",
          ["linear"],
          ["zoom"],
          10,
          width(0.2 * side),
          14,
          width(0.35 * side),
          18,
          width(0.6 * side),
        ],
      },
    },
  ];
}

const STYLES = { right: styleFor(1), left: styleFor(-1) };

interface Props {
  roads: Feature[];
  drivingSide: keyof typeof STYLES;
  timeline: Timeline;
  frame: number;
}

/** Congestion per road. A new frame changes the state of roads, never their geometry. */
export function Traffic({ roads, drivingSide, timeline, frame }: Props) {
  const used = useMemo(() => {
    const series = new Map(timeline.roads.map((road) => [road.edge, road]));
    return roads.flatMap((road) => {
      const values = series.get(road.properties?.edge as string);
      return values ? [{ road, values }] : [];
    });
  }, [roads, timeline]);
  useLayers(
    "traffic",
    useMemo(() => used.map(({ road }) => road), [used]),
    STYLES[drivingSide],
  );

  const [map, palette] = [useMap(), usePalette()];
  const shown = useRef<(string | null)[]>([]);
  useEffect(() => {
    shown.current = [];
  }, [used, palette]);
  useEffect(() => {
    used.forEach(({ road, values }, id) => {
      const [vehicles = 0, percent = 100] = [values.vehicles[frame], values.speed_percent[frame]];
      const name = (road.properties?.name as string) || "Unnamed road";
      const tip = vehicles
        ? `${name}\n${countOf(vehicles, "vehicle")} at ${percent}% of normal speed`
        : null;
      if ((shown.current[id] ?? null) === tip) return;
      shown.current[id] = tip;
      const level = LEVELS.findIndex(({ above }) => percent > above);
      // A car or two at a red light should not look like a jam.
      const width = Math.min(LEVELS[level]?.width ?? 0, vehicles * 1.5);
      map.setFeatureState(
        { source: "traffic", id },
        { tip, width, colour: palette.congestion[level] },
      );
    });
  }, [map, used, frame, palette]);
  return null;
}

export function TrafficKey() {
  const { congestion, ink } = usePalette();
  return LEVELS.map(({ label, width }, level) => (
    <Key key={label} shape="line" thickness={width} colour={congestion[level] ?? ink}>
      {label}
    </Key>
  ));
}
