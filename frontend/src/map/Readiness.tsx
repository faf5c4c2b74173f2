import type { Map } from "maplibre-gl";
import { useEffect, useState } from "react";
import { removedMaps, useMap } from "./context";

const LONGEST_HOLD_MS = 3000;

/**
 * MapLibre draws a dozen partial frames while it loads and has no switch for that. Without a
 * graphics card, as on a remote desktop, they take longer than all the rest, so they are skipped.
 */
function holdDrawing(map: Map): () => void {
  const canvas = map.getCanvas();
  const context = canvas.getContext("webgl2");
  if (context) context.drawElements = () => undefined;
  canvas.style.visibility = "hidden";
  return () => {
    if (context) Reflect.deleteProperty(context, "drawElements");
    canvas.style.visibility = "";
    if (!removedMaps.has(map)) map.triggerRepaint();
  };
}

interface Props {
  loading: boolean;
  onBusy: (busy: boolean) => void;
}

/** Shows the map once it is whole, and tells when it is at work. Goes after all layers. */
export function Readiness({ loading, onBusy }: Props) {
  const map = useMap();
  const [held, setHeld] = useState(true);

  useEffect(() => {
    if (!held) return;
    const release = holdDrawing(map);
    const waiting = setTimeout(() => setHeld(false), LONGEST_HOLD_MS);
    return () => {
      clearTimeout(waiting);
      release();
    };
  }, [map, held]);

  useEffect(() => {
    if (loading) return;
    const subscriptions = [
      map.on("dataloading", () => onBusy(true)),
      map.on("idle", () => (held ? setHeld(false) : onBusy(false))),
    ];
    map.triggerRepaint();
    return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
  }, [map, held, loading, onBusy]);
  return null;
}
