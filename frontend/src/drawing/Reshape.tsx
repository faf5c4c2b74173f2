import { useEffect, useEffectEvent } from "react";
import { TerraDrawPolygonMode, TerraDrawSelectMode } from "terra-draw";
import { type Area, areaFrom, polygonsOf, type Ring } from "../geometry/shapes";
import { useMap } from "../map/context";
import { usePalette } from "../preferences/palette";
import { toast } from "../ui/toast";
import { DECIMALS, startDrawing } from "./session";

interface Props {
  area: Area;
  onChange: (area: Area) => void;
}

/** Drag corners, add them at midpoints, or move the outline. Each ring is edited on its own. */
export function Reshape({ area, onChange }: Props) {
  const [map, { zone, halo }] = [useMap(), usePalette()];
  const change = useEffectEvent(onChange);
  useEffect(() => {
    const coordinates = { draggable: true, deletable: true, midpoints: { draggable: true } };
    const { draw, stop } = startDrawing(map, [
      new TerraDrawSelectMode({
        pointerDistance: 14,
        allowManualDeselection: false,
        keyEvents: null,
        flags: { polygon: { feature: { draggable: true, selfIntersectable: false, coordinates } } },
        styles: {
          selectedPolygonColor: zone,
          selectedPolygonFillOpacity: 0.1,
          selectedPolygonOutlineColor: zone,
          selectedPolygonOutlineWidth: 2,
          selectionPointColor: zone,
          selectionPointOutlineColor: halo,
          midPointColor: halo,
          midPointOutlineColor: zone,
        },
      }),
      new TerraDrawPolygonMode({ styles: { fillOpacity: 0, outlineColor: zone, outlineWidth: 2 } }),
    ]);
    const polygons = polygonsOf(area).map((rings) =>
      rings.map((ring) => ({ ring, id: draw.getFeatureId() })),
    );
    const rings = polygons.flat();
    draw.addFeatures(
      rings.map(({ id, ring }) => ({
        id,
        type: "Feature",
        properties: { mode: "polygon" },
        geometry: {
          type: "Polygon",
          coordinates: [
            ring.map((position) => position.map((degrees) => Number(degrees.toFixed(DECIMALS)))),
          ],
        },
      })),
    );
    const first = rings.find(({ id }) => draw.hasFeature(id));
    if (first) draw.selectFeature(first.id);
    else toast("This outline cannot be reshaped here. Draw it again instead.", "warning");
    draw.on("finish", (changed) => {
      const edited = draw.getSnapshotFeature(changed)?.geometry.coordinates[0] as Ring;
      change(
        areaFrom(
          polygons.map((parts) => parts.map(({ id, ring }) => (id === changed ? edited : ring))),
        ),
      );
    });
    return stop;
  }, [map, area, zone, halo]);
  return null;
}
