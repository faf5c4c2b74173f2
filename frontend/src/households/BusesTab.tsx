import { Bus, MapPin } from "lucide-react";
import { ByCoordinates, ImportButton, LayerSection } from "../editor/adding";
import { useEditor } from "../editor/context";
import { PlaceTable } from "../editor/PlaceTable";
import { ToolButton } from "../editor/ToolButton";
import { formatPeople } from "../format/quantities";
import { Field } from "../ui/Field";
import { RequiredNumber } from "../ui/inputs";
import { DepotFields, PICKUP_KINDS, PickupFields } from "./forms";
import { fleetText } from "./marks";

export function BusesTab() {
  const { draft, scenario, canEdit } = useEditor();
  const rules = scenario.household_rules;
  return (
    <>
      <LayerSection
        title="Buses"
        intro="They fetch the people who have no car, in as many trips as it takes. Without them, those people are stranded."
        adding={
          <>
            <ToolButton tool="depot" icon={Bus}>
              Place a depot
            </ToolButton>
            <ImportButton layer="buses" />
            <ByCoordinates layer="buses" />
          </>
        }
      >
        <PlaceTable
          layer="buses"
          places={scenario.buses}
          headings={["Buses"]}
          cells={(depot) => <td className="words">{fleetText(depot)}</td>}
          details={(depot, set) => <DepotFields item={depot} set={set} />}
        />
      </LayerSection>
      <LayerSection
        title="Pick-up points"
        intro="People without a car walk to the nearest stop. A care facility's residents need an accessible bus and a special-needs shelter."
        adding={
          <>
            <ToolButton tool="pickup" icon={MapPin}>
              Place a pick-up point
            </ToolButton>
            <ImportButton layer="pickups" />
            <ByCoordinates layer="pickups" />
          </>
        }
      >
        <PlaceTable
          layer="pickups"
          places={scenario.pickups}
          headings={["Kind"]}
          cells={({ kind, people }) => (
            <td className="words">
              {PICKUP_KINDS[kind]}
              {!!people && `, ${formatPeople(people)}`}
            </td>
          )}
          details={(pickup, set) => <PickupFields item={pickup} set={set} />}
        />
      </LayerSection>
      <fieldset className="columns" disabled={!canEdit}>
        <Field label="Longest walk to a stop (m)" hint="In a straight line.">
          <RequiredNumber
            max={50_000}
            value={rules.max_walk_m}
            onCommit={(max_walk_m) =>
              draft.apply((before) => ({ ...before, household_rules: { ...rules, max_walk_m } }))
            }
          />
        </Field>
      </fieldset>
    </>
  );
}
