import { ArrowLeftRight, Crosshair, Move, Scissors, Spline, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { plainly } from "../api/errors";
import type { Item } from "../api/types";
import { nameOf } from "../format/quantities";
import { isArea, pointAt, positionsOf, reversed, type Shape } from "../geometry/shapes";
import type { Selection } from "../map/Places";
import { Button, IconButton } from "../ui/Button";
import { Field } from "../ui/Field";
import { LatLonInput } from "../ui/LatLonInput";
import { Notice } from "../ui/Notice";
import { useEditor } from "./context";
import { change, remove } from "./edits";
import { isEditable, problemsOf } from "./layers";

function ShapeTools({ selection, geometry }: { selection: Selection; geometry: Shape }) {
  const { draft, setTool } = useEditor();
  if (geometry.type === "Point") {
    return (
      <Button icon={Move} onClick={() => setTool("move")}>
        Move
      </Button>
    );
  }
  if (isArea(geometry)) {
    return (
      <>
        <Button icon={Spline} onClick={() => setTool("reshape")}>
          Reshape
        </Button>
        {selection.layer === "zones" && (
          <Button icon={Scissors} onClick={() => setTool("split")}>
            Split
          </Button>
        )}
      </>
    );
  }
  return (
    <>
      <Button icon={Spline} onClick={() => setTool("redraw")}>
        Redraw
      </Button>
      <IconButton
        className=""
        icon={ArrowLeftRight}
        label="Reverse the direction"
        onClick={() => draft.apply(change(selection, { geometry: reversed(geometry) }))}
      />
    </>
  );
}

interface Props {
  selection: Selection;
  place: Item;
  children: ReactNode;
}

export function PlaceDetails({ selection, place, children }: Props) {
  const editor = useEditor();
  const { draft, problems, show } = editor;
  const { geometry } = place;
  const canEdit = isEditable(editor, selection);
  return (
    <div className="stack">
      {problemsOf(problems, selection).map(({ severity, message }, index) => (
        <Notice key={index} tone={severity}>
          {plainly(message)}
        </Notice>
      ))}
      {editor.canEdit && !canEdit && (
        <Notice>A feed keeps this up to date. To leave it out, open the feed under Live.</Notice>
      )}
      <fieldset className="columns" disabled={!canEdit}>
        {children}
        {geometry?.type === "Point" && (
          <Field label="Latitude, longitude">
            <LatLonInput
              value={geometry.coordinates}
              onCommit={(position) =>
                draft.apply(change(selection, { geometry: pointAt(position) }))
              }
            />
          </Field>
        )}
      </fieldset>
      <div className="row wrap">
        {geometry && (
          <Button icon={Crosshair} onClick={() => show(positionsOf(geometry))}>
            Show
          </Button>
        )}
        {canEdit && geometry && <ShapeTools selection={selection} geometry={geometry} />}
        {canEdit && (
          <IconButton
            className="destructive"
            icon={Trash2}
            label={`Delete ${nameOf(place)}`}
            onClick={() => draft.apply(remove(selection))}
          />
        )}
      </div>
    </div>
  );
}
