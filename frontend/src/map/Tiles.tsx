import { useEffect } from "react";
import { useSession } from "../accounts/session";
import { useTheme } from "../preferences/preferences";
import { removedMaps, useMap } from "./context";

/** The background map, where the server names one, and the credits. */
export function Tiles({ credit }: { credit?: string }) {
  const map = useMap();
  const { tile_url: tileUrl, tile_credit: tileCredit } = useSession().settings;
  const opacity = useTheme() === "dark" ? 0.2 : 0.6;
  useEffect(() => {
    if (!tileUrl) return;
    const source = { type: "raster" as const, tiles: [tileUrl], tileSize: 256 };
    const paint = { "raster-opacity": opacity, "raster-saturation": -0.6 };
    map.addLayer({ id: "background", type: "raster", source, paint }, "tiles");
    return () => {
      if (!removedMaps.has(map)) map.removeLayer("background").removeSource("background");
    };
  }, [map, tileUrl, opacity]);
  const credits = [...new Set([credit, tileUrl && tileCredit].filter(Boolean))].join(" · ");
  return credits && <p className="map-credit">{credits}</p>;
}
