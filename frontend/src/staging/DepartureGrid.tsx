import { ChevronLeft, ChevronRight } from "lucide-react";
import { useMemo, useState } from "react";
import { formatCount, formatDuration } from "../format/quantities";
import { IconButton } from "../ui/Button";
import { Check } from "../ui/Field";
import { Select } from "../ui/inputs";
import { LongTable } from "../ui/Table";
import type { ReportProps } from "./StagingReport";
import { linesOf, type Measure, periodStart } from "./timetable";

const PERIODS_IN_VIEW = 12;
const MEASURES = { vehicles: "Vehicles", people: "People", vulnerable_people: "Vulnerable people" };

export function DepartureGrid({ staging, zoneName, shelterName }: ReportProps) {
  const { timetable, period_s } = staging;
  const [measure, setMeasure] = useState<Measure>("vehicles");
  const [byShelter, setByShelter] = useState(false);
  const [page, setPage] = useState(0);
  const lines = useMemo(
    () => linesOf(timetable, measure, byShelter),
    [timetable, measure, byShelter],
  );
  const used = useMemo(
    () => [...new Set(timetable.map(({ period }) => period))].sort((a, b) => a - b),
    [timetable],
  );
  const first = page * PERIODS_IN_VIEW < used.length ? page * PERIODS_IN_VIEW : 0;
  const periods = used.slice(first, first + PERIODS_IN_VIEW);
  const most = lines.reduce((most, { byPeriod }) => Math.max(most, ...byPeriod.values()), 1);
  return (
    <section className="card stack tight">
      <div className="row wrap">
        <h2 className="grow">Who leaves when</h2>
        <Check checked={byShelter} onChange={setByShelter}>
          By shelter
        </Check>
        <div>
          <Select aria-label="Count" value={measure} options={MEASURES} onChange={setMeasure} />
        </div>
        {used.length > PERIODS_IN_VIEW && (
          <>
            <IconButton
              className=""
              icon={ChevronLeft}
              label="Earlier periods"
              disabled={first === 0}
              onClick={() => setPage(page - 1)}
            />
            <IconButton
              className=""
              icon={ChevronRight}
              label="Later periods"
              disabled={first + PERIODS_IN_VIEW >= used.length}
              onClick={() => setPage(first / PERIODS_IN_VIEW + 1)}
            />
          </>
        )}
      </div>
      <p className="soft small">
        Each column is a period of {formatDuration(period_s)}, named by its start in hours and
        minutes after the order.
        {used.length > PERIODS_IN_VIEW &&
          ` These are ${first + 1} to ${first + periods.length} of the ${formatCount(used.length)} in which anyone leaves.`}
      </p>
      <LongTable
        label="Departure timetable"
        className="timetable"
        headings={[
          "Zone",
          "#In all",
          ...periods.map((period) => `#${periodStart(period, period_s)}`),
        ]}
        rows={lines}
      >
        {({ zone, shelter, total, byPeriod }) => (
          <>
            <th scope="row">
              {zoneName(zone)}
              {shelter !== null && <p className="soft small">to {shelterName(shelter)}</p>}
            </th>
            <td className="number">
              <strong>{formatCount(total)}</strong>
            </td>
            {periods.map((period) => {
              const amount = byPeriod.get(period) ?? 0;
              const style = { "--share": `${(35 * amount) / most}%` } as object;
              return (
                <td key={period} className="number heat" style={style}>
                  {amount > 0 && formatCount(amount)}
                </td>
              );
            })}
          </>
        )}
      </LongTable>
    </section>
  );
}
