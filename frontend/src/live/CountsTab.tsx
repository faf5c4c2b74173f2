import { useMutation, useQuery } from "@tanstack/react-query";
import { useSession } from "../accounts/session";
import { api } from "../api/client";
import type { Scenario, Schemas } from "../api/types";
import { formatClock, formatCount, nameOf, UNKNOWN } from "../format/quantities";
import { frameAt } from "../results/time";
import { partsByZone, remainingIn } from "../results/zoneParts";
import { runQuery, timelineQuery } from "../runs/queries";
import { OptionalNumber } from "../ui/inputs";
import { ErrorNotice } from "../ui/Notice";
import { LongTable } from "../ui/Table";
import { type ActivePlan, changeLive } from "./queries";

type Kind = Schemas["Count"]["kind"];

const KINDS = {
  shelter_people: { layer: "shelters", title: "People in shelters", of: "People in" },
  zone_remaining: { layer: "zones", title: "Vehicles yet to leave", of: "Vehicles left in" },
} as const;

interface Props {
  scenario: Scenario;
  plan: ActivePlan;
  nowS: number;
}

export function CountsTab({ scenario, plan, nowS }: Props) {
  const { canEdit, settings } = useSession();
  const timeline = useQuery(timelineQuery(plan.run.id)).data;
  const zones = partsByZone(useQuery(runQuery(plan.run.id)).data?.summary?.zones ?? []);
  const report = useMutation({
    mutationFn: (body: Partial<Schemas["NewCounts"]>) =>
      changeLive(
        api("patch", "/scenarios/{scenario_id}/active-plan/counts", {
          path: { scenario_id: plan.run.scenario_id },
          body,
        }),
      ),
  });
  const expected = (kind: Kind, id: string) => {
    if (!timeline) return undefined;
    const [frame, parts] = [frameAt(timeline, nowS), zones.get(id)];
    if (kind === "shelter_people") return timeline.shelter_people[id]?.[frame] ?? 0;
    return parts && remainingIn(parts, timeline, frame);
  };
  return (
    <>
      <p className="soft small">
        Enter what is reported from the field. The next re-plan starts from these counts instead of
        the plan's own.
      </p>
      <ErrorNotice error={report.error} />
      {(Object.keys(KINDS) as Kind[]).map((kind) => {
        const { layer, title, of } = KINDS[kind];
        return (
          <LongTable<{ id: string; name: string }>
            key={kind}
            label={title}
            className="editable counts"
            headings={[title, "#By the plan", "#Counted"]}
            rows={scenario[layer]}
          >
            {(place) => {
              const count = plan.counts.find((each) => each.kind === kind && each.id === place.id);
              const byPlan = expected(kind, place.id);
              return (
                <>
                  <th scope="row">
                    {nameOf(place)}
                    {count && (
                      <p className="soft small">Counted {formatClock(count.reported_at)}</p>
                    )}
                  </th>
                  <td className="number soft">
                    {byPlan === undefined ? UNKNOWN : formatCount(byPlan)}
                  </td>
                  <td className="amount">
                    <OptionalNumber
                      whole
                      max={kind === "zone_remaining" ? settings.limits.vehicles : 100_000_000}
                      aria-label={`${of} ${nameOf(place)}`}
                      readOnly={!canEdit}
                      value={count?.count}
                      onCommit={(value) => report.mutate({ [kind]: { [place.id]: value } })}
                    />
                  </td>
                </>
              );
            }}
          </LongTable>
        );
      })}
    </>
  );
}
