import { Scan } from "lucide-react";
import { useEffect } from "react";
import type { Scenario } from "../api/types";
import { type Bounds, boundsOf, type LonLat, positionsOf } from "../geometry/shapes";
import { IconButton } from "../ui/Button";
import { useMap } from "./context";
import { FRAMING } from "./createMap";

/** The zones and shelters, or the roads while there are too few of those to frame. */
export function framingOf({ zones, shelters }: Scenario, roads: Bounds): Bounds {
  if (!zones.length || !shelters.length) return roads;
  return boundsOf([...zones, ...shelters].flatMap((place) => positionsOf(place.geometry)));
}

/** Moves the map whenever `target` is a new array. */
export function FlyTo({ target }: { target: LonLat[] | null }) {
  const map = useMap();
  useEffect(() => {
    if (!target?.length) return;
    map.getContainer().scrollIntoView({ block: "nearest" });
    map.fitBounds(boundsOf(target), { ...FRAMING, duration: 600 });
  }, [map, target]);
  return null;
}

export function ShowAll({ bounds }: { bounds: Bounds }) {
  const map = useMap();
  return (
    <IconButton
      className="map-show-all"
      icon={Scan}
      label="Show everything"
      onClick={() => map.fitBounds(bounds, { ...FRAMING, duration: 400 })}
    />
  );
}
