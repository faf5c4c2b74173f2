import { useCallback } from "react";
import type { Allocation, Scenario, Shelter, Zone } from "../api/types";
import { countOf, formatPeople } from "../format/quantities";
import { Flows } from "../map/Flows";
import { Places } from "../map/Places";

const NONE: Allocation[] = [];

interface Props {
  scenario: Scenario;
  allocations?: Allocation[];
  largest: number;
}

/** One interval of a plan in the making: its flows, and their sums at each end. */
export function IntervalLayers({ scenario, allocations = NONE, largest }: Props) {
  const describeZone = useCallback(
    ({ id }: Zone) => {
      const vehicles = allocations.reduce(
        (sum, flow) => sum + (flow.zone === id ? flow.vehicles : 0),
        0,
      );
      return { text: vehicles ? `${countOf(vehicles, "vehicle")} leaving` : "" };
    },
    [allocations],
  );
  const describeShelter = useCallback(
    ({ id }: Shelter) => {
      const people = allocations.reduce(
        (sum, flow) => sum + (flow.shelter === id ? flow.people : 0),
        0,
      );
      return { text: people ? `${formatPeople(people)} sent here` : "" };
    },
    [allocations],
  );
  return (
    <>
      <Flows scenario={scenario} allocations={allocations} largest={largest} />
      <Places
        zones={scenario.zones}
        shelters={scenario.shelters}
        describeZone={describeZone}
        describeShelter={describeShelter}
      />
    </>
  );
}
