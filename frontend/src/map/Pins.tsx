import { useMemo } from "react";
import { type LonLat, pointAt } from "../geometry/shapes";
import { type Palette, usePalette } from "../preferences/palette";
import { iconName } from "./icons";
import { feature, type Layer, STRONG_FONT, useLayers } from "./useLayers";

export interface Pin {
  location: LonLat;
  /** One or two characters. */
  mark: string;
  tone: "danger" | "caution" | "ink";
  caption?: string;
  tip: string;
}

const style = ({ halo }: Palette): Layer[] => [
  {
    slot: "pins",
    type: "symbol",
    layout: {
      "icon-image": ["get", "icon"],
      "icon-anchor": "bottom",
      "icon-allow-overlap": true,
      "icon-padding": -4,
      "symbol-sort-key": ["get", "order"],
      "text-field": ["get", "caption"],
      "text-font": STRONG_FONT,
      "text-size": 13,
      "text-anchor": "left",
      "text-offset": [1.2, -1.7],
      "text-optional": true,
    },
    paint: { "text-color": ["get", "colour"], "text-halo-color": halo, "text-halo-width": 2 },
  },
];

/** Problems, stranded people and bottlenecks. Earlier pins lie on top. */
export function Pins({ pins }: { pins: Pin[] }) {
  const palette = usePalette();
  const features = useMemo(
    () =>
      pins.map(({ location, mark, tone, caption = "", tip }, index) => {
        const colour = palette[tone];
        const icon = iconName("pin", colour, palette.halo, mark);
        return feature(pointAt(location), { icon, colour, caption, tip, order: -index });
      }),
    [pins, palette],
  );
  useLayers("pins", features, style);
  return null;
}
