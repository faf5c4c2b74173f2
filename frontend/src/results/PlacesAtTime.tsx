import { type ComponentProps, useCallback, useMemo } from "react";
import type { Scenario, Shelter, Summary, Timeline, Zone } from "../api/types";
import { countOf, formatCount, formatPeople } from "../format/quantities";
import { Places, type Remark } from "../map/Places";

interface Props extends Pick<ComponentProps<typeof Places>, "selection" | "onSelect"> {
  scenario: Scenario;
  summary: Summary;
  timeline: Timeline;
  frame: number;
}

const byId = <T extends { id: string }>(items: T[]) =>
  new Map(items.map((item) => [item.id, item]));

/** Zones with who is left in them, and shelters with how full they are. */
export function PlacesAtTime({ scenario, summary, timeline, frame, ...selecting }: Props) {
  const [zones, shelters] = useMemo(
    () => [byId(summary.zones), byId(summary.shelters)] as const,
    [summary],
  );
  const describeZone = useCallback(
    ({ id }: Zone): Remark => {
      const { vehicles = 0, stranded = 0 } = zones.get(id) ?? {};
      if (stranded) return { text: `${countOf(stranded, "vehicle")} stranded`, alarm: true };
      const remaining = timeline.zone_remaining[id]?.[frame] ?? vehicles;
      return { text: remaining ? `${countOf(remaining, "vehicle")} to leave` : "All have left" };
    },
    [zones, timeline, frame],
  );
  const describeShelter = useCallback(
    ({ id }: Shelter): Remark => {
      const { capacity, people: inTheEnd } = shelters.get(id) ?? {};
      if (!inTheEnd) return { text: "Not used", idle: true };
      const people = timeline.shelter_people[id]?.[frame] ?? 0;
      if (!capacity) return { text: `${formatPeople(people)} out` };
      return {
        text: `${formatCount(people)} of ${formatPeople(capacity)}`,
        fill: people / capacity,
      };
    },
    [shelters, timeline, frame],
  );
  return (
    <Places
      zones={scenario.zones}
      shelters={scenario.shelters}
      describeZone={describeZone}
      describeShelter={describeShelter}
      {...selecting}
    />
  );
}
