import type { Feature, FeatureCollection, Geometry } from "geojson";
import type {
  CircleLayerSpecification,
  FillLayerSpecification,
  GeoJSONSource,
  LineLayerSpecification,
  SymbolLayerSpecification,
} from "maplibre-gl";
import { useEffect, useEffectEvent, useRef } from "react";
import { type Palette, usePalette } from "../preferences/palette";
import { removedMaps, type Slot, useMap } from "./context";

type Placed<Specification> = Omit<Specification, "id" | "source"> & { slot: Slot };

export type Layer =
  | Placed<CircleLayerSpecification>
  | Placed<FillLayerSpecification>
  | Placed<LineLayerSpecification>
  | Placed<SymbolLayerSpecification>;

/** Coarser than the defaults, yet true to within a pixel. */
const TILING = { tolerance: 0.6, buffer: 32 };

export const FONT = ["Inter Variable"];
/** MapLibre takes the weight from the first name, and the browser the first font that it has. */
export const STRONG_FONT = ["SemiBold", ...FONT];

export function feature(geometry: Geometry, properties: Record<string, unknown>): Feature {
  return { type: "Feature", geometry, properties };
}

/** Keeps one source and its layers on the map. `features` and `style` should be stable. */
export function useLayers(
  source: string,
  features: Feature[],
  style: (palette: Palette) => Layer[],
): void {
  const map = useMap();
  const palette = usePalette();
  const shown = useRef<Feature[]>(null);
  const take = useEffectEvent((): FeatureCollection => {
    shown.current = features;
    return { type: "FeatureCollection", features };
  });

  useEffect(() => {
    map.addSource(source, { type: "geojson", data: take(), generateId: true, ...TILING });
    const ids = style(palette).map(({ slot, ...layer }, index) => {
      const id = `${source}-${index}`;
      map.addLayer({ ...layer, id, source }, slot);
      return id;
    });
    return () => {
      if (removedMaps.has(map)) return;
      for (const id of ids) map.removeLayer(id);
      map.removeSource(source);
    };
  }, [map, source, style, palette]);

  useEffect(() => {
    if (shown.current !== features) void map.getSource<GeoJSONSource>(source)?.setData(take());
  }, [map, source, features]);
}
