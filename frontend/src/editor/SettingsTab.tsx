import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import type { Scenario } from "../api/types";
import { PEOPLE } from "../registry/ShelterFields";
import { networkQuery } from "../roads/queries";
import { Button } from "../ui/Button";
import { Field } from "../ui/Field";
import { OptionalNumber, RequiredNumber } from "../ui/inputs";
import { changeRoads } from "./ChangeRoadsDialog";
import { useEditor } from "./context";

const HORIZON = { scale: 60, min: 0.5, max: 1440 };

export function SettingsTab() {
  const { draft, scenario, canEdit } = useEditor();
  const { networkId } = draft.get().present;
  const network = useQuery(networkQuery(networkId)).data;
  const set = (changes: Partial<Scenario>) => draft.apply((before) => ({ ...before, ...changes }));
  return (
    <fieldset className="stack" disabled={!canEdit}>
      <div className="well row">
        <p className="grow">
          <strong>{network?.name ?? "Roads"}</strong>
          <br />
          <Link className="small" href={`/roads/${networkId}`}>
            Import report and assumptions
          </Link>
        </p>
        {canEdit && <Button onClick={() => changeRoads(draft)}>Change roads</Button>}
      </div>
      <Field label="People per vehicle" hint="Fewer people per vehicle means more traffic.">
        <RequiredNumber
          min={1}
          max={100}
          value={scenario.people_per_vehicle}
          onCommit={(people_per_vehicle) => set({ people_per_vehicle })}
        />
      </Field>
      <Field label="Default capacity (people)" hint="For shelters whose capacity is unknown.">
        <OptionalNumber
          {...PEOPLE}
          placeholder="None"
          value={scenario.default_shelter_capacity}
          onCommit={(default_shelter_capacity) => set({ default_shelter_capacity })}
        />
      </Field>
      <Field
        label="Most shelters to open"
        hint="If you can staff only some, Clearway chooses which."
      >
        <OptionalNumber
          whole
          min={1}
          max={1_000_000}
          placeholder="All of them"
          value={scenario.max_open_shelters}
          onCommit={(max_open_shelters) => set({ max_open_shelters })}
        />
      </Field>
      <details>
        <summary>Advanced</summary>
        <div className="columns">
          <Field label="Interval (min)" hint="How often instructions may change.">
            <RequiredNumber
              {...HORIZON}
              value={scenario.interval_s}
              onCommit={(seconds) => set({ interval_s: Math.round(seconds) })}
            />
          </Field>
          <Field label="Look-ahead (min)" hint="How far each interval is simulated.">
            <RequiredNumber
              {...HORIZON}
              value={scenario.lookahead_s}
              onCommit={(seconds) => set({ lookahead_s: Math.round(seconds) })}
            />
          </Field>
        </div>
      </details>
    </fieldset>
  );
}
