import type { ComponentProps } from "react";
import { parseLatLon } from "../format/parse";
import type { LonLat } from "../geometry/shapes";
import { TextInput } from "./inputs";

interface Props extends Omit<ComponentProps<typeof TextInput>, "value" | "onCommit"> {
  value: LonLat | null;
  onCommit: (position: LonLat) => void;
}

export function LatLonInput({ value, onCommit, ...rest }: Props) {
  return (
    <TextInput
      placeholder="52.4350, 13.5400"
      {...rest}
      value={value ? `${value[1].toFixed(5)}, ${value[0].toFixed(5)}` : ""}
      check={(text) => (parseLatLon(text) ? null : "Enter decimal degrees, such as 52.435, 13.54")}
      onCommit={(text) => {
        const position = parseLatLon(text);
        if (position) onCommit(position);
      }}
    />
  );
}
