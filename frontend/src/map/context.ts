import type { Map } from "maplibre-gl";
import { createContext, use } from "react";

/** Layers are drawn in this order, whenever they are added. */
export const SLOTS = [
  "tiles",
  "areas",
  "roads",
  "traffic",
  "flows",
  "marks",
  "streets",
  "places",
  "symbols",
  "pins",
] as const;
export type Slot = (typeof SLOTS)[number];

export const MapContext = createContext<Map | null>(null);

/** Maps that are gone, and so have no layers left to clean up. */
export const removedMaps = new WeakSet<Map>();

export function useMap(): Map {
  const map = use(MapContext);
  if (!map) throw new Error("A map layer must be inside <MapView>");
  return map;
}
