import type { Schemas } from "../api/types";
import type { FieldsProps } from "../editor/form";
import { Field } from "../ui/Field";
import { OptionalNumber } from "../ui/inputs";

type Driver = Schemas["Driver"];

const PREDICTORS: Record<keyof Driver, { label: string; min?: number; max: number }> = {
  driver_age: { label: "Age", min: 14, max: 120 },
  driving_frequency: { label: "Days driven a week", max: 7 },
  weekly_distance: { label: "Distance driven (0 to 10)", max: 10 },
  evacuation_ease: { label: "Finds it easy (1 to 5)", min: 1, max: 5 },
  quick_decisions: { label: "Decides quickly (1 to 5)", min: 1, max: 5 },
  simulator_experience: { label: "Used a simulator (0 or 1)", max: 1 },
  headway_ft: { label: "Gap to the car ahead (ft)", max: 3000 },
};

/** What predicts how fast someone drives. */
export function DriverFields({ title, item, set }: FieldsProps<Driver> & { title: string }) {
  return (
    <details className="whole">
      <summary>{title}</summary>
      <div className="columns">
        {(Object.keys(PREDICTORS) as (keyof Driver)[]).map((key) => {
          const { label, ...range } = PREDICTORS[key];
          return (
            <Field key={key} label={label}>
              <OptionalNumber
                {...range}
                placeholder="Typical"
                value={item[key]}
                onCommit={(value) => set({ [key]: value })}
              />
            </Field>
          );
        })}
      </div>
    </details>
  );
}
