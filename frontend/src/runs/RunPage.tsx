import { usePrefetchQuery, useQuery } from "@tanstack/react-query";
import type { Run } from "../api/types";
import { ResultView } from "../results/ResultView";
import { roadReportQuery, roadsQuery } from "../roads/queries";
import { Loaded } from "../ui/states";
import { LiveView } from "./LiveView";
import { plannedQuery, runQuery, timelineQuery } from "./queries";

function Planned({ run, tab }: { run: Run; tab?: string }) {
  // All that the view needs is asked for at once, not as each part of it appears.
  usePrefetchQuery(roadReportQuery(run.network_id));
  usePrefetchQuery(roadsQuery(run.network_id));
  useQuery({ ...timelineQuery(run.id), enabled: !!run.summary });
  return (
    <Loaded query={useQuery(plannedQuery(run))}>
      {(scenario) =>
        run.summary ? (
          <ResultView run={run} summary={run.summary} scenario={scenario} tab={tab} />
        ) : (
          <LiveView run={run} scenario={scenario} />
        )
      }
    </Loaded>
  );
}

export function RunPage({ id, tab }: { id: string; tab?: string }) {
  return <Loaded query={useQuery(runQuery(id))}>{(run) => <Planned run={run} tab={tab} />}</Loaded>;
}
