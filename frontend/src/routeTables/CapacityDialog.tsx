import { useState } from "react";
import { nameOf, namesOf } from "../format/quantities";
import { periodStart } from "../staging/timetable";
import { Segments } from "../ui/Choices";
import { Confirm } from "../ui/Confirm";
import { Field } from "../ui/Field";
import { OptionalNumber, Select } from "../ui/inputs";
import { LongTable } from "../ui/Table";
import { solveAgain, type Solved, type Table } from "./work";

const KINDS = { routes: "Routes", corridors: "Shared roads", shelters: "Shelters" };
type Kind = keyof typeof KINDS;

interface Row {
  id: string;
  name: string;
  capacity: number | null | undefined;
}

function rowsOf({ routes, shelters }: Table, kind: Kind): Row[] {
  if (kind === "shelters") {
    return shelters
      .filter((shelter) => shelter.kind !== "exit")
      .map((shelter) => ({ id: shelter.id, name: nameOf(shelter), capacity: shelter.capacity }));
  }
  if (kind === "routes") {
    const shelterName = namesOf(shelters);
    return routes.map((route) => ({
      id: route.id,
      name: `${nameOf(route)}, to ${shelterName(route.shelter)}`,
      capacity: route.capacity_vph,
    }));
  }
  const lowest = new Map<string, number>();
  for (const { corridor, corridor_capacity_vph: vph } of routes) {
    if (corridor) lowest.set(corridor, Math.min(lowest.get(corridor) ?? Infinity, vph ?? Infinity));
  }
  return [...lowest].map(([id, vph]) => ({ id, name: id, capacity: vph < Infinity ? vph : null }));
}

function changed(table: Table, kind: Kind, id: string, to: number | null): Table {
  if (kind === "shelters") {
    const shelters = table.shelters.map((each) =>
      each.id === id ? { ...each, capacity: to } : each,
    );
    return { ...table, shelters };
  }
  const [key, field] =
    kind === "routes"
      ? (["id", "capacity_vph"] as const)
      : (["corridor", "corridor_capacity_vph"] as const);
  const routes = table.routes.map((each) => (each[key] === id ? { ...each, [field]: to } : each));
  return { ...table, routes };
}

export function CapacityDialog({ solved, onClose }: { solved: Solved; onClose: () => void }) {
  const [table, setTable] = useState(solved.table);
  const [kind, setKind] = useState<Kind>("routes");
  const [search, setSearch] = useState("");
  const [from, setFrom] = useState(String(solved.fromPeriod));
  const { periods, period_s } = solved.plan.staging;
  const starts = Array.from({ length: Math.max(periods - solved.fromPeriod, 1) }, (_, index) => {
    const period = solved.fromPeriod + index;
    return [String(period), `${periodStart(period, period_s)} after the order`] as const;
  });
  const rows = rowsOf(table, kind).filter(({ name }) =>
    name.toLowerCase().includes(search.toLowerCase()),
  );
  const empty = { routes: "Default", corridors: "No limit", shelters: "Unknown" }[kind];
  return (
    <Confirm
      wide
      title="A capacity has changed"
      label="Solve again"
      act={() => solveAgain(solved, table, Number(from))}
      onClose={onClose}
    >
      <div className="columns">
        <Field label="The change counts from" hint="Those who left earlier keep their shelters.">
          <Select value={from} options={Object.fromEntries(starts)} onChange={setFrom} />
        </Field>
        <Field label="Find by name">
          <input type="search" value={search} onChange={(event) => setSearch(event.target.value)} />
        </Field>
      </div>
      <Segments legend="Change" value={kind} options={KINDS} onChange={setKind} />
      <LongTable
        key={`${kind} ${search}`}
        label={KINDS[kind]}
        className="editable capacities"
        headings={["Name", `#${kind === "shelters" ? "People" : "Vehicles an hour"} (0 closes it)`]}
        rows={rows}
      >
        {({ id, name, capacity }) => (
          <>
            <th scope="row">{name}</th>
            <td className="amount">
              <OptionalNumber
                whole
                max={kind === "shelters" ? 100_000_000 : 1_000_000}
                aria-label={`Capacity of ${name}`}
                placeholder={empty}
                value={capacity}
                onCommit={(to) => setTable(changed(table, kind, id, to))}
              />
            </td>
          </>
        )}
      </LongTable>
    </Confirm>
  );
}
