import { Map, NavigationControl, prewarm, setWorkerUrl } from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?url";
import type { Bounds } from "../geometry/shapes";
import { SLOTS } from "./context";
import { drawIcon, ICON_PIXEL_RATIO } from "./icons";

setWorkerUrl(workerUrl);
// The worker starts while the page is still waiting for its data.
prewarm();

/** Leaves room for labels, the tools and the legend. */
export const FRAMING = { padding: { top: 70, right: 76, bottom: 96, left: 76 }, maxZoom: 15.5 };

/** A map with an empty style. With no glyph URL, MapLibre draws labels from local fonts. */
export function createMap(container: HTMLElement, label: string, bounds: Bounds): Map {
  const map = new Map({
    container,
    bounds,
    fitBoundsOptions: FRAMING,
    style: {
      version: 8,
      sources: {},
      transition: { duration: 0 },
      layers: SLOTS.map((id) => ({ id, type: "background", layout: { visibility: "none" } })),
    },
    locale: { "Map.Title": label },
    attributionControl: false,
    dragRotate: false,
    touchPitch: false,
    renderWorldCopies: false,
    fadeDuration: 0,
    maxZoom: 19,
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.addControl(new NavigationControl({ showCompass: false }), "top-right");
  map.setMissingStyleImageResolver((name) => {
    if (!map.hasImage(name)) map.addImage(name, drawIcon(name), { pixelRatio: ICON_PIXEL_RATIO });
  });
  return map;
}
