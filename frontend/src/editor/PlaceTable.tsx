import { ChevronDown, ChevronRight, TriangleAlert } from "lucide-react";
import { Fragment, type ReactNode, useEffect, useRef, useState } from "react";
import type { Item, LayerName } from "../api/types";
import { capitalised, nameOf } from "../format/quantities";
import { IconButton } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { PAGE_SIZE, Pager, Table } from "../ui/Table";
import { useEditor } from "./context";
import { change } from "./edits";
import { isEditable, LAYERS, problemsOf } from "./layers";
import { PlaceDetails } from "./PlaceDetails";

const SEARCH_FROM_ROWS = 12;

interface Props<T> {
  layer: LayerName;
  places: T[];
  headings: string[];
  cells?: (place: T, set: (changes: Partial<T>) => void) => ReactNode;
  details?: (place: T, set: (changes: Partial<T>) => void) => ReactNode;
}

/** A layer's items, edited in place. The selected one opens to show the rest. */
export function PlaceTable<T extends Item>({ layer, places, headings, cells, details }: Props<T>) {
  const editor = useEditor();
  const { draft, problems, select } = editor;
  const selection = editor.selection?.layer === layer ? editor.selection : null;
  const [search, setSearch] = useState("");
  const [paged, setPaged] = useState(0);
  const selectedId = selection?.id;
  const found = places.filter(
    (place) =>
      place.id === selectedId || nameOf(place).toLowerCase().includes(search.toLowerCase()),
  );
  const inView = selection
    ? found.findIndex(({ id }) => id === selectedId)
    : Math.min(paged, Math.max(found.length - 1, 0));
  const offset = inView - (inView % PAGE_SIZE);
  if (selection && offset !== paged) setPaged(offset);

  const selectedRow = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    // Only where the panel scrolls on its own: on a tablet this would push the map away.
    const panel = selectedRow.current?.closest(".scroll");
    if (panel && panel.scrollHeight > panel.clientHeight)
      selectedRow.current?.scrollIntoView({ block: "nearest" });
  }, [selectedId]);

  if (!places.length) return null;
  return (
    <>
      {(places.length > SEARCH_FROM_ROWS || search) && (
        <input
          type="search"
          aria-label={`Find ${LAYERS[layer].many}`}
          placeholder="Find by name"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      <Table
        label={capitalised(LAYERS[layer].many)}
        className="editable places"
        headings={["_Details", "Name", ...headings]}
      >
        {found.slice(offset, offset + PAGE_SIZE).map((place) => {
          const [key, open] = [{ layer, id: place.id }, place.id === selectedId];
          const set = (changes: Partial<T>) => draft.apply(change(key, changes));
          const hasProblem = problemsOf(problems, key).length > 0;
          return (
            <Fragment key={place.id}>
              <tr className={open ? "selected" : ""}>
                <td className={hasProblem ? "tool flagged" : "tool"}>
                  <IconButton
                    icon={open ? ChevronDown : hasProblem ? TriangleAlert : ChevronRight}
                    label={`Details of ${nameOf(place)}${hasProblem ? ", which has a problem" : ""}`}
                    aria-expanded={open}
                    onClick={() => select(open ? null : key)}
                  />
                </td>
                <td>
                  <TextInput
                    aria-label={`Name of ${nameOf(place)}`}
                    readOnly={!isEditable(editor, key)}
                    placeholder={place.id}
                    value={place.name}
                    onCommit={(name) => draft.apply(change(key, { name }))}
                  />
                </td>
                {cells?.(place, set)}
              </tr>
              {open && (
                <tr ref={selectedRow} className="selected details">
                  <td colSpan={headings.length + 2}>
                    <PlaceDetails selection={key} place={place}>
                      {details?.(place, set)}
                    </PlaceDetails>
                  </td>
                </tr>
              )}
            </Fragment>
          );
        })}
      </Table>
      {!found.length && <p className="soft">No name holds “{search}”.</p>}
      <Pager
        offset={offset}
        total={found.length}
        onChange={(to) => {
          select(null);
          setPaged(to);
        }}
      />
    </>
  );
}
