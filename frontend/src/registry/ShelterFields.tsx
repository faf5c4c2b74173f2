import type { Shelter } from "../api/types";
import { formatCount } from "../format/quantities";
import { Check, Field } from "../ui/Field";
import { OptionalNumber, Select } from "../ui/inputs";

export const KINDS: Record<Shelter["kind"], string> = {
  general: "Shelter",
  special_needs: "Special needs",
  exit: "Exit",
};
export const PEOPLE = { whole: true, max: 100_000_000 };

type Values = Pick<Shelter, "kind" | "capacity">;

type Traits = Pick<Shelter, "pet_friendly" | "accessible">;
type Props<T> = Values & T & { onChange: (changes: Partial<Values & T>) => void };

export function ShelterTraits({ kind, pet_friendly, accessible, onChange }: Props<Traits>) {
  if (kind === "exit") return null;
  return (
    <>
      <Check checked={pet_friendly} onChange={(pet_friendly) => onChange({ pet_friendly })}>
        Takes pets
      </Check>
      {kind !== "special_needs" && (
        <Check checked={accessible} onChange={(accessible) => onChange({ accessible })}>
          Step-free access
        </Check>
      )}
    </>
  );
}

export function ShelterFields(props: Props<Traits>) {
  const { kind, capacity, onChange } = props;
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
      <ShelterTraits {...props} />
    </div>
  );
}

export function capacityText({ kind, capacity }: Values): string {
  return kind === "exit" ? "No limit" : capacity == null ? "Unknown" : formatCount(capacity);
}
