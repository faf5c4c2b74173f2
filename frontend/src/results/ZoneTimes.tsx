import { useState } from "react";
import type { Summary } from "../api/types";
import { formatCount, nameOf } from "../format/quantities";
import { PAGE_SIZE, Pager, Table } from "../ui/Table";
import { clearanceText, ninetyText } from "./verdict";

interface Props {
  zones: Summary["zones"];
  onSelect: (id: string) => void;
}

/** Zones with stranded vehicles first, then the slowest. */
export function ZoneTimes({ zones, onSelect }: Props) {
  const [offset, setOffset] = useState(0);
  const ranked = zones.toSorted(
    (a, b) => b.stranded - a.stranded || (b.clearance_s ?? 0) - (a.clearance_s ?? 0),
  );
  return (
    <section className="stack tight">
      <Table
        label="Clearance time by zone"
        headings={["Zone, slowest first", "#People", "#90% safe", "#All safe"]}
      >
        {ranked.slice(offset, offset + PAGE_SIZE).map((zone) => (
          <tr key={zone.id}>
            <th scope="row">
              <button className="link-button" onClick={() => onSelect(zone.id)}>
                {nameOf(zone)}
              </button>
            </th>
            <td className="number">{formatCount(zone.people)}</td>
            <td className="number">{zone.vehicles ? ninetyText(zone) : "Empty"}</td>
            <td className={zone.stranded ? "number danger-text" : "number"}>
              {zone.vehicles ? clearanceText(zone) : "Empty"}
            </td>
          </tr>
        ))}
      </Table>
      <Pager offset={offset} total={zones.length} onChange={setOffset} />
      <p className="soft small">
        Choose a zone, here or on the map, to see its shelters and routes.
      </p>
    </section>
  );
}
