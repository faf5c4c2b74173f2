import { useQuery } from "@tanstack/react-query";
import { IMMUTABLE } from "../api/cache";
import { api } from "../api/client";
import type { Summary } from "../api/types";
import { namesOf } from "../format/quantities";
import { PlanFiles } from "../results/PlanFiles";
import { Loaded } from "../ui/states";
import { Buses, Groups } from "./Groups";
import { SolverFacts } from "./SolverFacts";
import { StagingReport } from "./StagingReport";

const FILES = {
  "timetable.csv": "Timetable",
  "shelter-use.csv": "Shelter use",
  "route-use.csv": "Route use",
  "travel-times.csv": "Travel times",
  "groups.csv": "Groups",
  "households.csv": "Households",
  "bus-trips.csv": "Bus trips",
};

interface Props {
  runId: string;
  summary: Summary;
}

/** Takes the place of the map, as its tables need the width. */
export function TimetableSheet({ runId: run_id, summary }: Props) {
  const query = useQuery({
    queryKey: ["staging", run_id],
    queryFn: () => api("get", "/runs/{run_id}/staging", { path: { run_id } }),
    ...IMMUTABLE,
  });
  const names = { zoneName: namesOf(summary.zones), shelterName: namesOf(summary.shelters) };
  return (
    <section className="sheet stack" aria-label="Timetable" tabIndex={0}>
      <Loaded query={query}>{(staging) => <StagingReport staging={staging} {...names} />}</Loaded>
    </section>
  );
}

export function TimetablePanel({ runId, summary }: Props) {
  return (
    <>
      {summary.staged && <SolverFacts report={summary.staged} />}
      <PlanFiles runId={runId} files={FILES} />
    </>
  );
}

export function PeoplePanel({ summary }: Pick<Props, "summary">) {
  return (
    <>
      <Groups groups={summary.groups} />
      {summary.buses && <Buses buses={summary.buses} />}
    </>
  );
}
