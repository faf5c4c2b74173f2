import { useMemo } from "react";
import { ChartCard } from "../charts/ChartCard";
import { countOf, formatCount, formatDuration } from "../format/quantities";
import { usePalette } from "../preferences/palette";
import { LongTable } from "../ui/Table";
import { periodStart, type Staging } from "./timetable";

const KINDS = { general: "Shelters", special_needs: "Special-needs shelters", exit: "Exits" };
const DASHES = [undefined, [7, 3], [2, 3]];
const TRAVEL = {
  mean_travel_s: "mean",
  longest_travel_s: "longest",
  vulnerable_mean_travel_s: "mean of the vulnerable",
} as const;
type TravelKey = keyof typeof TRAVEL;

export function ShelterUse({ staging: { shelter_use, period_s } }: { staging: Staging }) {
  const { runs, ink } = usePalette();
  const series = useMemo(
    () =>
      shelter_use.map(({ people }, index) => ({
        colour: runs[index] ?? ink,
        dash: DASHES[index],
        timesS: [0, ...people.map((_, period) => (period + 1) * period_s)],
        values: [0, ...people],
      })),
    [shelter_use, period_s, runs, ink],
  );
  const readings = shelter_use.map(({ kind, people, shelters, capacity }, index) => ({
    label: `${KINDS[kind].toLowerCase()}, ${formatCount(shelters.at(-1) ?? 0)} in use`,
    value: `${formatCount(people.at(-1) ?? 0)}${capacity === null ? " to" : ` of ${formatCount(capacity)} in`}`,
    colour: runs[index] ?? ink,
    dashed: index > 0,
  }));
  if (!series.length) return null;
  return <ChartCard label="People sent so far, by kind of shelter" {...{ series, readings }} />;
}

export function TravelTimes({ staging: { travel, period_s, periods } }: { staging: Staging }) {
  const { runs, ink } = usePalette();
  const series = useMemo(
    () =>
      (Object.keys(TRAVEL) as TravelKey[])
        .map((key, index) => ({
          label: TRAVEL[key],
          colour: runs[index] ?? ink,
          dash: DASHES[index],
          dashed: index > 0,
          dots: true,
          timesS: travel.map(({ period }) => (period + 0.5) * period_s),
          values: travel.map((row) => row[key] && row[key] / 60),
        }))
        .filter(({ values }) => values.some((value) => value !== null)),
    [travel, period_s, runs, ink],
  );
  if (!series.length) return null;
  return (
    <ChartCard
      label="Minutes on the road, by time of leaving"
      series={series}
      readings={series}
      endS={periods * period_s}
    />
  );
}

/** The figures of both charts. */
export function PeriodTable({ staging: { travel, shelter_use, period_s } }: { staging: Staging }) {
  return (
    <details>
      <summary>The figures for each of {countOf(travel.length, "period")}</summary>
      <LongTable
        label="Figures by period"
        headings={[
          "From",
          "#People",
          "#Mean trip",
          "#Longest",
          "#Mean of the vulnerable",
          ...shelter_use.map(({ kind }) => `#${KINDS[kind]}, so far`),
        ]}
        rows={travel}
      >
        {(row) => (
          <>
            <th scope="row">{periodStart(row.period, period_s)}</th>
            <td className="number">{formatCount(row.people)}</td>
            {(Object.keys(TRAVEL) as TravelKey[]).map((key) => (
              <td key={key} className="number">
                {formatDuration(row[key])}
              </td>
            ))}
            {shelter_use.map(({ kind, people }) => (
              <td key={kind} className="number">
                {formatCount(people[row.period] ?? 0)}
              </td>
            ))}
          </>
        )}
      </LongTable>
    </details>
  );
}
