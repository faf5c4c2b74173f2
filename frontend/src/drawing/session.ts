import type { Map } from "maplibre-gl";
import { TerraDraw } from "terra-draw";
import { TerraDrawMapLibreGLAdapter } from "terra-draw-maplibre-gl-adapter";
import { removedMaps } from "../map/context";

export const DECIMALS = 7;

type Modes = ConstructorParameters<typeof TerraDraw>[0]["modes"];

/** Starts drawing in the first of the modes. */
export function startDrawing(map: Map, modes: Modes): { draw: TerraDraw; stop: () => void } {
  const adapter = new TerraDrawMapLibreGLAdapter({ map, coordinatePrecision: DECIMALS });
  const draw = new TerraDraw({ adapter, modes });
  draw.start();
  if (modes[0]) draw.setMode(modes[0].mode);
  map.getCanvas().focus({ preventScroll: true });
  return {
    draw,
    stop: () => {
      if (!removedMaps.has(map)) draw.stop();
    },
  };
}
