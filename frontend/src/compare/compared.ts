import { queryOptions } from "@tanstack/react-query";
import { cache, IMMUTABLE } from "../api/cache";
import type { Run, Scenario, Summary, Timeline } from "../api/types";
import { plannedQuery, runQuery, timelineQuery } from "../runs/queries";
import { runTitle } from "../runs/words";

export interface Compared {
  /** With a letter, as runs may share a name and colour alone is not enough. */
  label: string;
  run: Run;
  summary: Summary;
  scenario: Scenario;
  timeline: Timeline;
}

async function load(id: string, index: number): Promise<Compared> {
  const run = await cache.fetchQuery(runQuery(id));
  if (!run.summary)
    throw new Error(`${runTitle(run)} has no result to compare: it is ${run.status}.`);
  const [scenario, timeline] = await Promise.all([
    cache.fetchQuery(plannedQuery(run)),
    cache.fetchQuery(timelineQuery(id)),
  ]);
  return {
    label: `${String.fromCharCode(65 + index)}: ${runTitle(run)}`,
    run,
    summary: run.summary,
    scenario,
    timeline,
  };
}

export const comparedQuery = (ids: string[]) =>
  queryOptions({
    queryKey: ["compared", ids],
    queryFn: () => Promise.all(ids.map(load)),
    ...IMMUTABLE,
  });
