import { useMemo } from "react";
import type { Scenario, Summary } from "../api/types";
import { formatDuration, nameOf } from "../format/quantities";
import { depotMark, pickupMark } from "../households/marks";
import { type Mark, Marks } from "../map/Marks";
import { linesOf, roadsAt, useRoadIndex } from "../roads/useRoadIndex";

interface Props {
  networkId: string;
  scenario: Scenario;
  summary: Summary;
}

/** What the plan relies on beside the roads: reversed lanes, pick-up points and depots. */
export function Measures({ networkId, scenario: { pickups, buses }, summary: { control } }: Props) {
  const index = useRoadIndex(networkId);
  const marks = useMemo(
    () => [
      ...(control?.contraflow ?? []).map((road): Mark => ({
        geometry: linesOf(roadsAt(index, road.edges)),
        tone: "control",
        stroke: "dashed",
        arrows: true,
        tip: `${nameOf(road)}\nContraflow from ${formatDuration(road.setup_s)}`,
      })),
      ...pickups.map(pickupMark),
      ...buses.map(depotMark),
    ],
    [control, pickups, buses, index],
  );
  return <Marks source="measures" marks={marks} />;
}
