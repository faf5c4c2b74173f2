import type { PlanEvent } from "../api/types";
import { countOf, formatDuration } from "../format/quantities";
import { clearanceText, ninetyText } from "../results/verdict";
import { Table } from "../ui/Table";

const PLANS_SHOWN = 6;

/** The plans that a run has found, newest first. None is a result until the run ends. */
export function PlansSoFar({ plans }: { plans: PlanEvent[] }) {
  if (!plans.length) return null;
  return (
    <section className="stack tight">
      <div className="row spread">
        <h2>Best plan so far</h2>
        <span className="badge warning">Provisional</span>
      </div>
      <Table
        label="Plans found so far"
        className="plans"
        headings={["Found after", "Model", "#90% safe", "#All safe"]}
      >
        {plans
          .slice(-PLANS_SHOWN)
          .reverse()
          .map((plan) => (
            <tr key={plan.plan}>
              <td>{formatDuration(plan.wall_s)}</td>
              <td>{plan.fidelity === "micro" ? "Detailed" : "Fast"}</td>
              <td className="number">{ninetyText(plan)}</td>
              <td className={plan.stranded ? "number danger-text" : "number"}>
                {plan.stranded ? (
                  <>
                    {countOf(plan.stranded, "vehicle")}
                    <br />
                    stranded
                  </>
                ) : (
                  clearanceText(plan)
                )}
              </td>
            </tr>
          ))}
      </Table>
      <p className="soft small">The final figures may be longer or shorter than these.</p>
    </section>
  );
}
