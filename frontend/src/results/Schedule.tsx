import { useState } from "react";
import type { Summary, Timeline } from "../api/types";
import { formatCount, formatSpan, nameOf } from "../format/quantities";
import { PAGE_SIZE, Pager, Table } from "../ui/Table";

interface Props {
  zone: string;
  shelters: Summary["shelters"];
  intervals: Timeline["intervals"];
}

/** How many of a zone's vehicles are told to leave in each interval, and for where. */
export function Schedule({ zone, shelters, intervals }: Props) {
  const [offset, setOffset] = useState(0);
  const names = new Map(shelters.map((shelter) => [shelter.id, nameOf(shelter)]));
  const rows = intervals.flatMap(({ start_s, end_s, allocations }) =>
    allocations
      .filter((flow) => flow.zone === zone)
      .map((flow) => ({ ...flow, when: formatSpan(start_s, end_s) })),
  );
  if (!rows.length) return null;
  return (
    <section>
      <h3>When they leave</h3>
      <Table label="Departures of this zone" headings={["After the order", "To", "#Vehicles"]}>
        {rows.slice(offset, offset + PAGE_SIZE).map(({ when, shelter, vehicles }, index) => (
          <tr key={index}>
            <td>{when}</td>
            <td>{names.get(shelter)}</td>
            <td className="number">{formatCount(vehicles)}</td>
          </tr>
        ))}
      </Table>
      <Pager offset={offset} total={rows.length} onChange={setOffset} />
    </section>
  );
}
