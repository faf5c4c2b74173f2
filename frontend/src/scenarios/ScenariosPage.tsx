import { Map as MapIcon, Plus } from "lucide-react";
import { Link } from "wouter";
import { useSession } from "../accounts/session";
import { usePaged } from "../api/cache";
import { api } from "../api/client";
import { countOf, formatClock, formatMoment } from "../format/quantities";
import { Outcome } from "../runs/Outcome";
import { isActive } from "../runs/queries";
import { runTitle } from "../runs/words";
import { Page } from "../shell/Page";
import { PagedTable } from "../ui/PagedTable";
import { Empty } from "../ui/states";
import { ScenarioMenu, UNTITLED } from "./ScenarioMenu";

export function ScenariosPage() {
  const { canEdit, accounts } = useSession();
  const paged = usePaged(
    ["scenarios"],
    (query) => api("get", "/scenarios", { query }),
    ({ latest_run }) => !!latest_run && isActive(latest_run),
  );
  const create = canEdit && (
    <Link className="button primary" href="/scenarios/new">
      <Plus aria-hidden />
      New scenario
    </Link>
  );
  return (
    <Page
      title="Scenarios"
      intro="Who has to leave, where they can go, and how long it takes."
      actions={paged.pager.total > 0 && create}
    >
      <PagedTable
        paged={paged}
        label="Scenarios"
        headings={["Scenario", "Latest run", "Changed", "_Actions"]}
        empty={
          <Empty icon={MapIcon} title="Plan your first evacuation" actions={create}>
            {canEdit
              ? "Bring the roads of your area, draw who has to leave, and Clearway works out shelters, routes and the time until everyone is safe."
              : "Scenarios appear here once a planner has made one."}
          </Empty>
        }
      >
        {({ id, name, latest_run: run, ...scenario }) => (
          <tr key={id}>
            <th scope="row">
              <Link className="prominent" href={`/scenarios/${id}`}>
                {name || UNTITLED}
              </Link>{" "}
              {scenario.active_since && (
                <Link className="badge error" href={`/live/${id}`}>
                  Live, order at {formatClock(scenario.active_since)}
                </Link>
              )}
              <p className="soft small">
                {countOf(scenario.zone_count, "zone")} ·{" "}
                {countOf(scenario.shelter_count, "shelter or exit", "shelters and exits")}
              </p>
            </th>
            <td>
              {run ? (
                <>
                  <Outcome run={run} />
                  <p className="soft small">
                    <Link href={`/runs/${run.id}`}>{runTitle(run)}</Link>
                    {run.scenario_revision !== scenario.revision && " · edited since"}
                  </p>
                </>
              ) : (
                <span className="soft">Not run yet</span>
              )}
            </td>
            <td className="soft">
              {formatMoment(scenario.updated_at)}
              {accounts && <p className="small">by {scenario.updated_by}</p>}
            </td>
            <td className="number">
              <ScenarioMenu id={id} name={name || UNTITLED} />
            </td>
          </tr>
        )}
      </PagedTable>
    </Page>
  );
}
