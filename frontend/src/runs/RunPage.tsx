import { useQuery } from "@tanstack/react-query";
import type { Run } from "../api/types";
import { ResultView } from "../results/ResultView";
import { Loaded } from "../ui/states";
import { LiveView } from "./LiveView";
import { plannedQuery, runQuery } from "./queries";

function Planned({ run, tab }: { run: Run; tab?: string }) {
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
