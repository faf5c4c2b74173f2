import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatCount } from "../format/quantities";
import { IconButton } from "./Button";

interface TableProps {
  label: string;
  /** A heading that starts with "#" is set right, over numbers; with "_" it is only spoken. */
  headings: string[];
  className?: string;
  children: ReactNode;
}

export function Table({ label, headings, className, children }: TableProps) {
  return (
    <div className="table-scroll" role="group" aria-label={label} tabIndex={0}>
      <table className={className} aria-label={label}>
        <thead>
          <tr>
            {headings.map((heading, index) => (
              <th key={index} scope="col" className={heading.startsWith("#") ? "number" : ""}>
                <span className={heading.startsWith("_") ? "visually-hidden" : ""}>
                  {heading.replace(/^[#_ ]/, "")}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

export const PAGE_SIZE = 50;

interface PagerProps {
  offset: number;
  total: number;
  onChange: (offset: number) => void;
}

export function Pager({ offset, total, onChange }: PagerProps) {
  if (total <= PAGE_SIZE && offset === 0) return null;
  const end = Math.min(offset + PAGE_SIZE, total);
  return (
    <div className="row end soft">
      {formatCount(offset + 1)}–{formatCount(end)} of {formatCount(total)}
      <IconButton
        icon={ChevronLeft}
        label="Previous page"
        disabled={offset === 0}
        onClick={() => onChange(offset - PAGE_SIZE)}
      />
      <IconButton
        icon={ChevronRight}
        label="Next page"
        disabled={end >= total}
        onClick={() => onChange(end)}
      />
    </div>
  );
}

interface LongTableProps<Row> extends Omit<TableProps, "children"> {
  rows: readonly Row[];
  /** The cells of one row. */
  children: (row: Row) => ReactNode;
}

/** A table of rows that are all at hand, a page at a time. */
export function LongTable<Row>({ rows, children, ...table }: LongTableProps<Row>) {
  const [wanted, setOffset] = useState(0);
  const offset = wanted < rows.length ? wanted : 0;
  return (
    <>
      <Table {...table}>
        {rows.slice(offset, offset + PAGE_SIZE).map((row, index) => (
          <tr key={offset + index}>{children(row)}</tr>
        ))}
      </Table>
      <Pager offset={offset} total={rows.length} onChange={setOffset} />
    </>
  );
}
