import type { Map, MapGeoJSONFeature, Point } from "maplibre-gl";
import { useEffect, useState } from "react";
import { useMap } from "./context";

const REACH_PX = 4;

/** The features under the pointer, topmost first. */
export function featuresAt(map: Map, { x, y }: Point): MapGeoJSONFeature[] {
  return map.queryRenderedFeatures([
    [x - REACH_PX, y - REACH_PX],
    [x + REACH_PX, y + REACH_PX],
  ]);
}

/** Shows the `tip` of the feature under the pointer. */
export function Tooltip() {
  const map = useMap();
  const [tip, setTip] = useState<{ text: string; style: object } | null>(null);
  useEffect(() => {
    const hide = () => setTip(null);
    const subscriptions = [
      map.on("mousemove", ({ point }) => {
        const text = featuresAt(map, point)
          .map((found): unknown => found.state.tip ?? found.properties.tip)
          .find((text) => typeof text === "string");
        const { clientWidth, clientHeight } = map.getContainer();
        const style = {
          ...(point.x < clientWidth / 2
            ? { left: point.x + 14 }
            : { right: clientWidth - point.x + 14 }),
          ...(point.y < clientHeight / 2
            ? { top: point.y + 14 }
            : { bottom: clientHeight - point.y + 14 }),
        };
        setTip(text ? { text, style } : null);
      }),
      map.on("mouseout", hide),
      map.on("movestart", hide),
    ];
    return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
  }, [map]);
  return (
    tip && (
      <p className="map-tip" style={tip.style}>
        {tip.text}
      </p>
    )
  );
}
