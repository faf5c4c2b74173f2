import { Clock, X } from "lucide-react";
import type { Schemas, Shelter } from "../api/types";
import { MINUTES } from "../departures/CurveFields";
import { useEditor } from "../editor/context";
import { freshName } from "../editor/edits";
import { PEOPLE } from "../registry/ShelterFields";
import { Button, IconButton } from "../ui/Button";
import { Check, Field } from "../ui/Field";
import { RequiredNumber } from "../ui/inputs";
import { startingAt } from "./forms";

type Change = Schemas["ShelterChange"];

/** When a shelter or an exit closes, or gets another capacity. */
export function ShelterChanges({ shelter }: { shelter: Shelter }) {
  const { draft, scenario, nowS } = useEditor();
  const all = scenario.shelter_changes;
  const save = (shelter_changes: Change[]) =>
    draft.apply((before) => ({ ...before, shelter_changes }));
  const addOne = () => {
    const { id } = freshName(all, "Change");
    save([...all, { id, name: "", shelter: shelter.id, capacity: 0, ...startingAt(nowS()) }]);
  };
  return (
    <div className="whole stack tight">
      {all
        .filter((change) => change.shelter === shelter.id)
        .map((change) => {
          const set = (changes: Partial<Change>) =>
            save(all.map((other) => (other === change ? { ...change, ...changes } : other)));
          return (
            <div key={change.id} className="card shelter-change">
              <Field label="From (min)">
                <RequiredNumber
                  {...MINUTES}
                  value={change.start_s}
                  onCommit={(start_s) => set({ start_s })}
                />
              </Field>
              <Field label="Room for (0 closes it)">
                <RequiredNumber
                  {...PEOPLE}
                  value={change.capacity}
                  onCommit={(capacity) => set({ capacity })}
                />
              </Field>
              <IconButton
                icon={X}
                label="Remove this change"
                onClick={() => save(all.filter((other) => other !== change))}
              />
              <div className="whole">
                <Check checked={change.surprise} onChange={(surprise) => set({ surprise })}>
                  A surprise: nobody knows until then
                </Check>
              </div>
            </div>
          );
        })}
      <div>
        <Button icon={Clock} onClick={addOne}>
          Close it or change its capacity later
        </Button>
      </div>
    </div>
  );
}
