import { plainly } from "../api/errors";
import type { Schemas } from "../api/types";
import { formatCount } from "../format/quantities";
import { Notice } from "../ui/Notice";

const ROWS_SHOWN = 12;

function rowList({ rows, count }: Schemas["Skipped"]): string {
  if (!rows.length) return "";
  const more = count > ROWS_SHOWN ? ` and ${formatCount(count - ROWS_SHOWN)} more` : "";
  return ` (${count === 1 ? "row" : "rows"} ${rows.slice(0, ROWS_SHOWN).join(", ")}${more})`;
}

function List({ title, lines }: { title: string; lines: string[] }) {
  if (!lines.length) return null;
  return (
    <section className="stack tight">
      <h3>{title}</h3>
      <ul className="bullets soft">
        {lines.map((line, index) => (
          <li key={index}>{plainly(line)}</li>
        ))}
      </ul>
    </section>
  );
}

/** All that an import left out, assumed or doubts. */
export function Remarks({ report }: { report: Schemas["LayerReport" | "RoadReport"] }) {
  return (
    <>
      {report.warnings.map((warning, index) => (
        <Notice key={index} tone="warning">
          {plainly(warning)}
        </Notice>
      ))}
      <List
        title="Left out"
        lines={report.skipped.map(
          (group) => `${formatCount(group.count)}: ${group.reason}${rowList(group)}`,
        )}
      />
      <List title="Assumed" lines={report.assumptions} />
    </>
  );
}
