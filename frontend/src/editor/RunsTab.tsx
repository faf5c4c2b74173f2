import { Timer } from "lucide-react";
import { Link } from "wouter";
import { formatMoment } from "../format/quantities";
import { Outcome } from "../runs/Outcome";
import { usePagedRuns } from "../runs/queries";
import { CompareLink, RunCheck, usePickedRuns } from "../runs/picking";
import { runTitle } from "../runs/words";
import { Empty, Loaded } from "../ui/states";
import { useStore } from "../ui/store";
import { Pager } from "../ui/Table";
import { useEditor } from "./context";

export function RunsTab() {
  const { draft } = useEditor();
  const { revision } = useStore(draft);
  const { query, pager } = usePagedRuns(draft.id);
  const picking = usePickedRuns();
  return (
    <Loaded query={query}>
      {({ items }) =>
        items.length ? (
          <section>
            <div className="row spread">
              <p className="soft">Tick two or more to compare.</p>
              <CompareLink {...picking} />
            </div>
            <ul className="plain-list divided">
              {items.map((run) => (
                <li key={run.id} className="row">
                  <RunCheck run={run} {...picking} />
                  <div className="grow">
                    <Link className="link-button" href={`/runs/${run.id}`}>
                      {runTitle(run)}
                    </Link>
                    <p className="soft small">
                      {formatMoment(run.created_at)}
                      {run.scenario_revision !== revision && " · edited since"}
                    </p>
                  </div>
                  <Outcome run={run} />
                </li>
              ))}
            </ul>
            <Pager {...pager} />
          </section>
        ) : (
          <Empty icon={Timer} title="Not run yet">
            Each run simulates every vehicle and gives the time until everyone is safe.
          </Empty>
        )
      }
    </Loaded>
  );
}
