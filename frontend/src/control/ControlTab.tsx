import { ChevronsRight, Route, Shield } from "lucide-react";
import { ByCoordinates, LayerSection } from "../editor/adding";
import { useEditor } from "../editor/context";
import { PlaceTable } from "../editor/PlaceTable";
import { ToolButton } from "../editor/ToolButton";
import { formatDuration, formatPercent, namesOf } from "../format/quantities";
import { METHODS } from "../runs/words";
import { ContraflowFields, RouteFields } from "./forms";

export function ControlTab() {
  const { scenario } = useEditor();
  const zoneName = namesOf(scenario.zones);
  return (
    <>
      <LayerSection
        title="Officers"
        intro="An officer directs the traffic at a junction. To have posts suggested, give a number of officers under Options."
        adding={
          <>
            <ToolButton tool="officer" icon={Shield}>
              Post an officer
            </ToolButton>
            <ByCoordinates layer="officer_posts" />
          </>
        }
      >
        <PlaceTable layer="officer_posts" places={scenario.officer_posts} headings={[]} />
      </LayerSection>
      <LayerSection
        title="Contraflow"
        intro="A road's inbound lanes carry outbound traffic. Corridors can be suggested under Options too."
        adding={
          <ToolButton tool="contraflow" icon={ChevronsRight}>
            Reverse a road
          </ToolButton>
        }
      >
        <PlaceTable
          layer="contraflow"
          places={scenario.contraflow}
          headings={["Opens after"]}
          cells={({ setup_s }) => <td className="words">{formatDuration(setup_s)}</td>}
          details={(corridor, set) => <ContraflowFields item={corridor} set={set} />}
        />
      </LayerSection>
      <LayerSection
        title="Your own routes"
        intro={`Only the method “${METHODS.metered.label}” follows these. A zone that has any gets no others.`}
        adding={
          <ToolButton tool="route" icon={Route} disabled={!scenario.zones.length}>
            Draw a route
          </ToolButton>
        }
      >
        <PlaceTable
          layer="routes"
          places={scenario.routes}
          headings={["From"]}
          cells={({ zone, share }) => (
            <td className="words">
              {zoneName(zone)}
              {share != null && `, ${formatPercent(share)}`}
            </td>
          )}
          details={(route, set) => <RouteFields item={route} set={set} />}
        />
      </LayerSection>
    </>
  );
}
