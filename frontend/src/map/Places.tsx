import { useEffect, useEffectEvent, useMemo } from "react";
import type { LayerName, Shelter, Zone } from "../api/types";
import { nameOf } from "../format/quantities";
import { centreOf, pointAt } from "../geometry/shapes";
import { type Palette, usePalette } from "../preferences/palette";
import { useMap } from "./context";
import { iconName } from "./icons";
import { featuresAt } from "./Tooltip";
import { feature, FONT, type Layer, STRONG_FONT, useLayers } from "./useLayers";

export interface Selection {
  layer: LayerName;
  id: string;
}

/** What a view has to say about a zone or shelter. */
export interface Remark {
  text: string;
  /** The share of a shelter that is taken. */
  fill?: number;
  alarm?: boolean;
  idle?: boolean;
}

const areaStyle = (): Layer[] => [
  {
    slot: "areas",
    type: "fill",
    paint: {
      "fill-color": ["get", "colour"],
      "fill-opacity": ["case", ["get", "selected"], 0.24, 0.11],
    },
  },
  {
    slot: "areas",
    type: "line",
    layout: { "line-join": "round" },
    paint: { "line-color": ["get", "colour"], "line-width": ["case", ["get", "selected"], 3, 1.3] },
  },
];

const pointStyle = ({ ink, halo }: Palette): Layer[] => [
  {
    slot: "places",
    type: "circle",
    filter: ["all", ["get", "selected"], ["get", "marked"]],
    paint: { "circle-radius": 24, "circle-color": ["get", "colour"], "circle-opacity": 0.25 },
  },
  {
    slot: "places",
    type: "circle",
    filter: ["all", ["==", ["get", "layer"], "zones"], ["get", "marked"]],
    paint: {
      "circle-radius": 9,
      "circle-color": ["get", "colour"],
      "circle-stroke-color": halo,
      "circle-stroke-width": 2,
    },
  },
  {
    slot: "places",
    type: "symbol",
    layout: {
      "icon-image": ["get", "icon"],
      "icon-size": ["case", ["get", "idle"], 0.7, 1],
      "icon-allow-overlap": true,
      "icon-padding": 0,
      "symbol-sort-key": ["case", ["get", "selected"], 0, ["get", "idle"], 2, 1],
      "text-field": [
        "format",
        ["get", "name"],
        {},
        "\n",
        {},
        ["get", "remark"],
        { "font-scale": 0.9, "text-font": ["literal", FONT] },
      ],
      "text-font": STRONG_FONT,
      "text-size": 13,
      "text-max-width": 14,
      "text-optional": true,
      "text-variable-anchor": ["top", "bottom", "left", "right"],
      "text-radial-offset": ["case", ["get", "marked"], 1.6, 0.2],
    },
    paint: { "text-color": ink, "text-halo-color": halo, "text-halo-width": 2 },
  },
];

interface Props {
  zones: readonly Zone[];
  shelters: readonly Shelter[];
  /** These two should be stable. */
  describeZone: (zone: Zone) => Remark;
  describeShelter: (shelter: Shelter) => Remark;
  selection?: Selection | null;
  onSelect?: (selection: Selection | null) => void;
}

const LABEL_LENGTH = 40;

export function Places({
  zones,
  shelters,
  describeZone,
  describeShelter,
  selection,
  onSelect,
}: Props) {
  const palette = usePalette();
  const [selectedLayer, selectedId] = [selection?.layer, selection?.id];
  const [areas, points] = useMemo(() => {
    const described = [...zones, ...shelters].map((place) => {
      const isShelter = "kind" in place;
      const layer = isShelter ? "shelters" : "zones";
      const {
        text,
        fill,
        alarm,
        idle = false,
      } = isShelter ? describeShelter(place) : describeZone(place);
      const colour = alarm ? palette.danger : isShelter ? palette.shelter : palette.zone;
      const tenths = fill === undefined ? "" : String(Math.round(Math.min(fill, 1) * 10));
      const name = nameOf(place);
      const properties = {
        layer,
        key: place.id,
        name: name.length > LABEL_LENGTH ? `${name.slice(0, LABEL_LENGTH)}…` : name,
        remark: text,
        tip: `${name}\n${text}`,
        colour,
        idle,
        icon: isShelter ? iconName(place.kind, colour, palette.halo, tenths) : "",
        marked: isShelter || place.geometry.type === "Point",
        selected: layer === selectedLayer && place.id === selectedId,
      };
      return { geometry: place.geometry, properties };
    });
    return [
      described
        .filter(({ geometry }) => geometry.type !== "Point")
        .map(({ geometry, properties }) => feature(geometry, properties)),
      described.map(({ geometry, properties }) => feature(pointAt(centreOf(geometry)), properties)),
    ];
  }, [zones, shelters, describeZone, describeShelter, selectedLayer, selectedId, palette]);
  useLayers("areas", areas, areaStyle);
  useLayers("places", points, pointStyle);

  const map = useMap();
  const select = useEffectEvent((chosen: Selection | null) => onSelect?.(chosen));
  useEffect(() => {
    const subscription = map.on("click", ({ point }) => {
      const found = featuresAt(map, point).find(({ properties }) => "key" in properties);
      const { layer, key } = (found?.properties ?? {}) as {
        layer?: Selection["layer"];
        key: string;
      };
      select(layer ? { layer, id: key } : null);
    });
    return () => subscription.unsubscribe();
  }, [map]);
  return null;
}
