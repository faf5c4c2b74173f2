import { type Map, ScaleControl } from "maplibre-gl";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import type { Bounds } from "../geometry/shapes";
import { usePalette } from "../preferences/palette";
import { useUnits } from "../preferences/preferences";
import { Notice } from "../ui/Notice";
import { MapContext, removedMaps } from "./context";
import { createMap } from "./createMap";
import { Readiness } from "./Readiness";
import { Tiles } from "./Tiles";
import { Tooltip } from "./Tooltip";

interface Props {
  label?: string;
  /** Where the map opens. Later changes do not move it. */
  bounds: Bounds;
  credit?: string;
  /** True while data for the layers is still on its way. */
  loading?: boolean;
  children: ReactNode;
}

export function MapView({ label = "Map", bounds, credit, loading = false, children }: Props) {
  const container = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<Map | "unsupported" | null>(null);
  const [drawing, setDrawing] = useState(true);
  const create = useEffectEvent((element: HTMLElement) => createMap(element, label, bounds));

  useEffect(() => {
    if (!container.current) return;
    try {
      const created = create(container.current);
      created.on("style.load", () => setMap(created));

      return () => {
        removedMaps.add(created);
        created.remove();
      };
    } catch {
      queueMicrotask(() => setMap("unsupported"));
    }
  }, []);

  const units = useUnits();
  useEffect(() => {
    if (!map || map === "unsupported") return;
    const scale = new ScaleControl({ unit: units === "miles" ? "imperial" : "metric" });
    map.addControl(scale, "bottom-right");
    return () => void (removedMaps.has(map) || map.removeControl(scale));
  }, [map, units]);

  const busy = map !== "unsupported" && (loading || drawing);
  return (
    <div className="map" style={{ background: usePalette().land }} aria-busy={busy}>
      <div ref={container} className="map-canvas" />
      {map === "unsupported" ? (
        <div className="map-hint">
          <Notice tone="warning">
            This browser cannot draw the map, because WebGL is off. Tables and charts still work.
          </Notice>
        </div>
      ) : (
        map && (
          <MapContext value={map}>
            <Tiles credit={credit} />
            {children}
            <Tooltip />
            <Readiness loading={loading} onBusy={setDrawing} />
          </MapContext>
        )
      )}
    </div>
  );
}
