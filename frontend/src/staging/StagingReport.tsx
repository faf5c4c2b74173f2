import { formatCount, formatDistance } from "../format/quantities";
import { useUnits } from "../preferences/preferences";
import { LongTable } from "../ui/Table";
import { DepartureGrid } from "./DepartureGrid";
import { PeriodTable, ShelterUse, TravelTimes } from "./PeriodCharts";
import { periodStart, type Staging } from "./timetable";

export interface ReportProps {
  staging: Staging;
  zoneName: (id: string) => string;
  shelterName: (id: string) => string;
}

function RouteUse({ staging: { route_use, period_s }, zoneName, shelterName }: ReportProps) {
  const units = useUnits();
  return (
    <section className="card stack tight">
      <h2>Routes, busiest first</h2>
      <LongTable
        label="Route use"
        headings={["Route", "#Vehicles", "#In use", "#Most in a period"]}
        rows={route_use}
      >
        {({ route, name, zone, shelter, length_m, capacity, first_period, vehicles }) => {
          const peak = Math.max(...vehicles);
          return (
            <>
              <th scope="row">
                {zoneName(zone)} to {shelterName(shelter)}
                <p className="soft small">
                  {name || route}
                  {length_m !== null && ` · ${formatDistance(length_m, units)}`}
                </p>
              </th>
              <td className="number">{formatCount(vehicles.reduce((sum, n) => sum + n, 0))}</td>
              <td className="number">
                {periodStart(first_period, period_s)} to{" "}
                {periodStart(first_period + vehicles.length, period_s)}
              </td>
              <td className="number">
                {formatCount(peak)}
                {!!capacity && (
                  <>
                    <span className="soft"> of {formatCount(capacity)}</span>
                    <div className="bar">
                      <i style={{ width: `${Math.min(100, (100 * peak) / capacity)}%` }} />
                    </div>
                  </>
                )}
              </td>
            </>
          );
        }}
      </LongTable>
    </section>
  );
}

/** Who leaves in which period, and what that asks of shelters and routes. */
export function StagingReport(props: ReportProps) {
  const { staging } = props;
  if (!staging.timetable.length) return <p className="card soft">Nobody leaves in this plan.</p>;
  return (
    <>
      <DepartureGrid {...props} />
      <section className="card stack" aria-label="By period">
        <div className="period-charts">
          <ShelterUse staging={staging} />
          <TravelTimes staging={staging} />
        </div>
        <PeriodTable staging={staging} />
      </section>
      <RouteUse {...props} />
    </>
  );
}
