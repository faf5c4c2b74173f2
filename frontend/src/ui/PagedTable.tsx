import type { ReactNode } from "react";
import type { usePaged } from "../api/cache";
import { Loaded } from "./states";
import { Pager, Table } from "./Table";

interface Props<Item> {
  paged: ReturnType<typeof usePaged<Item>>;
  label: string;
  headings: string[];
  empty: ReactNode;
  children: (item: Item) => ReactNode;
}

export function PagedTable<Item>({ paged, empty, children, ...table }: Props<Item>) {
  return (
    <Loaded query={paged.query}>
      {({ items, total }) => (
        <div className="stack tight">
          <div className="card flush">
            {total ? <Table {...table}>{items.map(children)}</Table> : empty}
          </div>
          <Pager {...paged.pager} />
        </div>
      )}
    </Loaded>
  );
}
