import type { Schemas } from "../api/types";
import { Field } from "../ui/Field";
import { Select, TextInput } from "../ui/inputs";

export type Stated = Partial<
  Pick<Schemas["LayerOptions"], "crs" | "layer" | "encoding" | "decimal" | "columns">
>;

interface Props {
  options: Stated;
  onChange: (changes: Stated) => void;
}

export function CrsField({ options, onChange, detected }: Props & { detected?: string | null }) {
  return (
    <Field label="Coordinate system" hint="An EPSG code, such as EPSG:2263.">
      <TextInput
        maxLength={10_000}
        placeholder={detected ?? ""}
        value={options.crs ?? ""}
        onCommit={(crs) => onChange({ crs: crs.trim() || null })}
      />
    </Field>
  );
}

/** How to read text and numbers, for the few files where that cannot be told. */
export function TextFields({ options, onChange }: Props) {
  return (
    <>
      <Field label="Text encoding" hint="Such as cp1252 or shift_jis.">
        <TextInput
          placeholder="Detect"
          value={options.encoding ?? ""}
          onCommit={(text) => onChange({ encoding: text.trim() || null })}
        />
      </Field>
      <Field label="Decimal mark">
        <Select<"" | "." | ",">
          value={options.decimal ?? ""}
          options={{ "": "Detect", ".": "Point (2.5)", ",": "Comma (2,5)" }}
          onChange={(mark) => onChange({ decimal: mark || null })}
        />
      </Field>
    </>
  );
}
