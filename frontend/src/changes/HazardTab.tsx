import { Flame, Trash2 } from "lucide-react";
import type { Scenario } from "../api/types";
import { ImportButton, LayerSection } from "../editor/adding";
import { useEditor } from "../editor/context";
import { PlaceTable } from "../editor/PlaceTable";
import { ToolButton } from "../editor/ToolButton";
import { useUnits } from "../preferences/preferences";
import { Button } from "../ui/Button";
import { Field } from "../ui/Field";
import { RequiredNumber } from "../ui/inputs";
import { HazardFields } from "./forms";
import { isFromFeed, whenText } from "./words";

const METRES_PER_FOOT = 0.3048;

export function HazardTab() {
  const { draft, scenario, canEdit } = useEditor();
  const inFeet = useUnits() === "miles";
  const set = (changes: Partial<Scenario>) => draft.apply((before) => ({ ...before, ...changes }));
  const fed = scenario.hazard.filter(isFromFeed);
  return (
    <LayerSection
      title="Where is the danger, and when?"
      intro="Each area closes the roads and shelters that it reaches. For a hazard that spreads, give an area for each time."
      adding={
        <>
          <ToolButton tool="hazard" icon={Flame}>
            Draw an area
          </ToolButton>
          <ImportButton layer="hazard" />
          {scenario.hazard.length - fed.length > 1 && (
            <Button className="destructive" icon={Trash2} onClick={() => set({ hazard: fed })}>
              Delete all
            </Button>
          )}
        </>
      }
    >
      <fieldset className="columns spaced" disabled={!canEdit}>
        <Field label={`Keep clear by (${inFeet ? "ft" : "m"})`} hint="Roads this near close too.">
          <RequiredNumber
            max={inFeet ? 32_000 : 10_000}
            scale={inFeet ? METRES_PER_FOOT : 1}
            value={scenario.hazard_margin_m}
            onCommit={(hazard_margin_m) => set({ hazard_margin_m })}
          />
        </Field>
        <Field label="Close early by (min)" hint="Where the hazard is foreseen.">
          <RequiredNumber
            max={1440}
            scale={60}
            value={scenario.hazard_margin_s}
            onCommit={(hazard_margin_s) => set({ hazard_margin_s })}
          />
        </Field>
      </fieldset>
      <PlaceTable
        layer="hazard"
        places={scenario.hazard}
        headings={["When"]}
        cells={(area) => (
          <td className="words">
            {whenText(area)}
            {area.surprise && ", by surprise"}
          </td>
        )}
        details={(area, set) => <HazardFields item={area} set={set} />}
      />
    </LayerSection>
  );
}
