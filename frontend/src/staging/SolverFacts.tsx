import type { Schemas } from "../api/types";
import { formatCount, formatDuration, formatGap } from "../format/quantities";
import { Facts } from "../ui/Facts";

const hours = (value: number) => value.toLocaleString("en-US", { maximumFractionDigits: 1 });

export function SolverFacts({ report }: { report: Schemas["SolverReport"] }) {
  return (
    <section className="stack tight">
      <h2>How households were assigned</h2>
      <Facts
        facts={{
          Solver: report.solver === "exact" ? "Exact" : report.solver.toUpperCase(),
          "Proven gap to the best": report.gap === null ? "Not proven" : formatGap(report.gap),
          "Person-hours on the road": hours(report.travel_hours),
          Households: formatCount(report.households),
          "Candidate routes": formatCount(report.routes),
          Periods: `${formatCount(report.periods)} of ${formatDuration(report.period_s)}`,
          "Solving time": formatDuration(report.solve_s),
        }}
      />
      <p className="soft small">
        These are the solver's figures, for free-flowing traffic. The gap is one of hours on the
        road, not of clearance time.
      </p>
    </section>
  );
}
