import { Timer } from "lucide-react";
import { Link } from "wouter";
import { formatMoment } from "../format/quantities";
import { ninetyText } from "../results/verdict";
import { PagedTable } from "../ui/PagedTable";
import { Empty } from "../ui/states";
import { Outcome } from "./Outcome";
import { RunCheck, type usePickedRuns } from "./picking";
import { usePagedRuns } from "./queries";
import { MODELS, runTitle } from "./words";

interface Props {
  picking: ReturnType<typeof usePickedRuns>;
  /** Finished runs only, and no links: for choosing in a dialog. */
  choosing?: boolean;
}

export function RunTable({ picking, choosing }: Props) {
  return (
    <PagedTable
      paged={usePagedRuns(undefined, choosing ? "done" : undefined)}
      label="Runs"
      headings={["Run", "Result", "#90% safe", "Started"]}
      empty={
        <Empty icon={Timer} title="No runs yet">
          Open a scenario and choose “Plan the evacuation”.
        </Empty>
      }
    >
      {(run) => (
        <tr key={run.id}>
          <td>
            <div className="row">
              <RunCheck run={run} {...picking} />
              <div className="grow">
                {choosing ? (
                  <strong>{runTitle(run)}</strong>
                ) : (
                  <Link href={`/runs/${run.id}`}>{runTitle(run)}</Link>
                )}
                <p className="soft small">
                  {run.scenario_name} · revision&nbsp;{run.scenario_revision}
                </p>
              </div>
            </div>
          </td>
          <td>
            <Outcome run={run} />
            {run.figures && <p className="soft small">{MODELS[run.figures.fidelity]}</p>}
          </td>
          <td className="number">{run.figures && ninetyText(run.figures)}</td>
          <td className="soft">{formatMoment(run.created_at)}</td>
        </tr>
      )}
    </PagedTable>
  );
}
