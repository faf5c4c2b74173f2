import { useSession } from "../accounts/session";
import type { Run, Schemas } from "../api/types";
import { countOf, formatDuration } from "../format/quantities";
import { startRun } from "../runs/queries";
import { Button } from "../ui/Button";
import { Table } from "../ui/Table";
import { toastError } from "../ui/toast";

interface Props {
  run: Run;
  metering: Schemas["MeteringSummary"];
  vehicles: number;
}

/** The routings that trade an early end against everyone's total time, to choose from. */
export function Front({ run, metering: { front, front_point }, vehicles }: Props) {
  const canPlan = useSession().canEdit && run.now_s === null;
  if (front.length < 2) {
    return <p className="soft">No routing was found that trades a later end for shorter trips.</p>;
  }
  const plan = (front_point: number) =>
    startRun(run.scenario_id, {
      ...run.options,
      front_point,
      revision: run.scenario_revision,
      name: `Uninterrupted flow, option ${front_point}`,
    }).catch(toastError);
  const longest = (key: "bottleneck_s" | "in_network_s") => Math.max(...front.map((p) => p[key]));
  return (
    <section className="stack tight">
      <h2>An earlier end, or shorter trips?</h2>
      <Table
        label="Trade-off between routings"
        headings={["Option", "#Busiest road needs", "#Mean time a vehicle", "_Choose"]}
      >
        {front.map((point, index) => (
          <tr key={index}>
            <th scope="row">
              {index + 1}
              <p className="soft small nowrap">{countOf(point.routes, "route")}</p>
            </th>
            {(["bottleneck_s", "in_network_s"] as const).map((key) => (
              <td key={key} className="number">
                {formatDuration(key === "in_network_s" ? point[key] / vehicles : point[key])}
                <div className="bar">
                  <i style={{ width: `${(100 * point[key]) / longest(key)}%` }} />
                </div>
              </td>
            ))}
            <td className="number">
              {index + 1 === front_point ? (
                <span className="badge info">This plan</span>
              ) : (
                canPlan && (
                  <Button
                    aria-label={`Plan option ${index + 1}`}
                    onClick={() => void plan(index + 1)}
                  >
                    Plan it
                  </Button>
                )
              )}
            </td>
          </tr>
        ))}
      </Table>
      <p className="soft small">
        These are the routing model's estimates, not clearance times. Plan an option to have it
        simulated.
      </p>
    </section>
  );
}
