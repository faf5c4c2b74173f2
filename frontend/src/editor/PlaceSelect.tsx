import type { ComponentProps } from "react";
import { nameOf } from "../format/quantities";

interface Props extends Omit<ComponentProps<"select">, "value" | "onChange"> {
  places: readonly { id: string; name?: string }[];
  value: string | null | undefined;
  /** What no choice means. */
  none: string;
  onChange: (id: string | null) => void;
}

/** Chooses a zone or a shelter. One that has been deleted stays in view until another is chosen. */
export function PlaceSelect({ places, value, none, onChange, ...select }: Props) {
  return (
    <select
      {...select}
      value={value ?? ""}
      onChange={({ target }) => onChange(target.value || null)}
    >
      <option value="" disabled={select.required}>
        {none}
      </option>
      {value && !places.some(({ id }) => id === value) && (
        <option value={value}>{value} (missing)</option>
      )}
      {places.map((place) => (
        <option key={place.id} value={place.id}>
          {nameOf(place)}
        </option>
      ))}
    </select>
  );
}
