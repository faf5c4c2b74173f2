import type { IntervalEvent, Scenario } from "../api/types";
import { countOf, formatCount, formatSpan, nameOf } from "../format/quantities";
import { Field } from "../ui/Field";
import { Table } from "../ui/Table";

const FLOWS_SHOWN = 40;

interface Props {
  scenario: Scenario;
  intervals: IntervalEvent[];
  shown?: IntervalEvent;
  isWhole: boolean;
  /** Null leaves the choice to the view. */
  onChoose: (index: number | null) => void;
}

/** Who is sent where in the interval that the map shows. */
export function Intervals({ scenario, intervals, shown, isWhole, onChoose }: Props) {
  if (!shown) return null;
  const name = (layer: "zones" | "shelters", id: string) =>
    nameOf(scenario[layer].find((place) => place.id === id) ?? { id });
  const flows = shown.allocations.toSorted((a, b) => b.vehicles - a.vehicles);
  return (
    <section className="stack tight">
      <h2>Who goes where</h2>
      <Field label="Interval">
        <select
          defaultValue=""
          onChange={({ target }) => onChoose(target.value ? Number(target.value) : null)}
        >
          <option value="">
            The {isWhole ? "busiest" : "newest"} of {countOf(intervals.length, "interval")}
          </option>
          {intervals.map(({ index, start_s, end_s }) => (
            <option key={index} value={index}>
              {formatSpan(start_s, end_s)}
            </option>
          ))}
        </select>
      </Field>
      <Table label="Vehicles by zone and shelter" headings={["From", "To", "#Vehicles"]}>
        {flows.slice(0, FLOWS_SHOWN).map(({ zone, shelter, vehicles }) => (
          <tr key={JSON.stringify([zone, shelter])}>
            <td>{name("zones", zone)}</td>
            <td>{name("shelters", shelter)}</td>
            <td className="number">{formatCount(vehicles)}</td>
          </tr>
        ))}
      </Table>
      {flows.length > FLOWS_SHOWN && (
        <p className="soft small">
          And {countOf(flows.length - FLOWS_SHOWN, "smaller flow")}, on the map.
        </p>
      )}
    </section>
  );
}
