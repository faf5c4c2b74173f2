import type { Schemas } from "../api/types";
import { formatCount, formatDuration, formatPeople } from "../format/quantities";
import { clearanceText, ninetyText } from "../results/verdict";
import { Facts } from "../ui/Facts";
import { Table } from "../ui/Table";

export function Groups({ groups }: { groups: Schemas["GroupOutcome"][] }) {
  if (!groups.length) return null;
  return (
    <section className="stack tight">
      <h2>Vulnerable people beside everyone else</h2>
      <Table label="Outcomes by group" headings={["Group", "#90% safe", "#All safe", "#Mean"]}>
        {groups.map((group) => (
          <tr key={group.group} className={group.group === "everyone_else" ? "baseline" : ""}>
            <th scope="row">
              {group.name}
              <p className="soft small">{formatPeople(group.people)}</p>
              {group.stranded_people > 0 && (
                <p className="danger-text small">{formatCount(group.stranded_people)} stranded</p>
              )}
            </th>
            <td className={group.p90_s === null ? "number danger-text" : "number"}>
              {ninetyText(group)}
            </td>
            <td className={group.stranded_people ? "number danger-text" : "number"}>
              {clearanceText({ ...group, stranded: group.stranded_people })}
            </td>
            <td className="number">{formatDuration(group.mean_evacuation_s)}</td>
          </tr>
        ))}
      </Table>
      <p className="soft small">
        The mean runs from being ready to arriving. Whole households count, and one may be in
        several groups.
        {groups.some((group) => group.stranded_people) && " Means cover only those who arrive."}
      </p>
    </section>
  );
}

export function Buses({ buses }: { buses: Schemas["BusFigures"] }) {
  return (
    <section className="stack tight">
      <h2>Buses</h2>
      {buses.stranded_riders > 0 && (
        <p className="danger-text">
          {formatCount(buses.stranded_riders)} of {formatPeople(buses.riders)} without a car are
          stranded.
        </p>
      )}
      <Facts
        facts={{
          "People without a car": formatCount(buses.riders),
          "Buses in use": `${formatCount(buses.buses_used)} of ${formatCount(buses.buses)}`,
          "Loaded trips": formatCount(buses.trips),
          "The last bus arrives after": formatDuration(buses.last_arrival_s),
        }}
      />
    </section>
  );
}
