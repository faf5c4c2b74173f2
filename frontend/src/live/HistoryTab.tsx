import { History } from "lucide-react";
import { Link } from "wouter";
import { usePaged } from "../api/cache";
import { api } from "../api/client";
import { formatClock, formatDuration } from "../format/quantities";
import { Outcome } from "../runs/Outcome";
import { Empty, Loaded } from "../ui/states";
import { Pager } from "../ui/Table";
import { DecidedBy, StateBadge } from "./Decision";
import type { Live } from "./queries";

export function HistoryTab({ scenarioId, live }: { scenarioId: string; live: Live }) {
  const states = live.replans.map(({ id, state }) => id + state);
  const { query, pager } = usePaged(["live", "replans", scenarioId, states], (query) =>
    api("get", "/scenarios/{scenario_id}/replans", { path: { scenario_id: scenarioId }, query }),
  );
  return (
    <Loaded query={query}>
      {({ items }) =>
        items.length ? (
          <section>
            <ul className="plain-list divided" aria-label="Re-plans">
              {items.map((replan) => (
                <li key={replan.id} className="stack tight">
                  <div className="row spread">
                    <Link className="link-button" href={`/runs/${replan.id}`}>
                      Re-plan {replan.number}
                    </Link>
                    {replan.run.figures && <Outcome run={replan.run} />}
                  </div>
                  <p className="soft small">
                    {formatClock(replan.run.created_at)} ·{" "}
                    {formatDuration(replan.run.now_s, Math.floor)} after the order
                  </p>
                  <p>
                    <StateBadge state={replan.state} /> <DecidedBy replan={replan} />
                  </p>
                </li>
              ))}
            </ul>
            <Pager {...pager} />
          </section>
        ) : (
          <Empty icon={History} title="No re-plans yet">
            Each is listed here, with who adopted or rejected it.
          </Empty>
        )
      }
    </Loaded>
  );
}
