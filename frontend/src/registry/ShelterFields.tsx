import type { Shelter } from "../api/types";
import { formatCount } from "../format/quantities";
import { Field } from "../ui/Field";
import { OptionalNumber, Select } from "../ui/inputs";

export const KINDS: Record<Shelter["kind"], string> = {
  general: "Shelter",
  special_needs: "Special needs",
  exit: "Exit",
};
export const PEOPLE = { whole: true, max: 100_000_000 };

type Values = Pick<Shelter, "kind" | "capacity">;

export function ShelterFields({
  kind,
  capacity,
  onChange,
}: Values & { onChange: (changes: Partial<Values>) => void }) {
  return (
    <div className="columns">
      <Field label="Capacity (people)">
        <OptionalNumber
          {...PEOPLE}
          disabled={kind === "exit"}
          placeholder={kind === "exit" ? "No limit" : "Unknown"}
          value={kind === "exit" ? null : capacity}
          onCommit={(capacity) => onChange({ capacity })}
        />
      </Field>
      <Field label="Kind">
        <Select value={kind} options={KINDS} onChange={(kind) => onChange({ kind })} />
      </Field>
    </div>
  );
}

export function capacityText({ kind, capacity }: Values): string {
  return kind === "exit" ? "No limit" : capacity == null ? "Unknown" : formatCount(capacity);
}
