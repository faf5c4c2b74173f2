import { useEffect, useEffectEvent } from "react";
import {
  TerraDrawLineStringMode,
  TerraDrawPointMode,
  TerraDrawPolygonMode,
  ValidateNotSelfIntersecting,
} from "terra-draw";
import type { LonLat } from "../geometry/shapes";
import { useMap } from "../map/context";
import { type Palette, usePalette } from "../preferences/palette";
import { startDrawing } from "./session";

export type Drawing = "point" | "line" | "area";

const POINTER_PX = 14;

function modeFor(shape: Drawing, { zone, ink, halo }: Palette) {
  const closing = { closingPointColor: ink, closingPointOutlineColor: halo, closingPointWidth: 5 };
  if (shape === "point") return new TerraDrawPointMode();
  if (shape === "line") {
    return new TerraDrawLineStringMode({
      pointerDistance: POINTER_PX,
      styles: { ...closing, lineStringColor: ink, lineStringWidth: 2 },
    });
  }
  return new TerraDrawPolygonMode({
    pointerDistance: POINTER_PX,
    styles: { ...closing, fillColor: zone, fillOpacity: 0.2, outlineColor: zone, outlineWidth: 2 },
    validation: (outline, { updateType }) =>
      String(updateType) === "finish" ? ValidateNotSelfIntersecting(outline) : { valid: true },
  });
}

interface Props {
  shape: Drawing;
  /** Receives the point, the line or the closed outline. */
  onFinish: (positions: LonLat[]) => void;
}

/** Lets the user draw on the map for as long as it is mounted. */
export function Sketch({ shape, onFinish }: Props) {
  const [map, palette] = [useMap(), usePalette()];
  const finish = useEffectEvent(onFinish);
  useEffect(() => {
    const { draw, stop } = startDrawing(map, [modeFor(shape, palette)]);
    draw.on("finish", (id) => {
      const geometry = draw.getSnapshotFeature(id)?.geometry;
      if (!geometry) return;
      const positions =
        geometry.type === "Point"
          ? [geometry.coordinates]
          : geometry.type === "Polygon"
            ? geometry.coordinates[0]
            : geometry.coordinates;
      // The click that ends a drawing must be over before the map is selectable again.
      setTimeout(() => {
        if (draw.enabled) draw.clear();
        finish(positions as LonLat[]);
      });
    });
    return stop;
  }, [map, shape, palette]);
  return null;
}
