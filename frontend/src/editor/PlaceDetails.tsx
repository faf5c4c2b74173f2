import { Crosshair, Move, Scissors, Spline, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { plainly } from "../api/errors";
import type { Shelter, Zone } from "../api/types";
import { nameOf } from "../format/quantities";
import { pointAt, positionsOf } from "../geometry/shapes";
import type { Selection } from "../map/Places";
import { Button, IconButton } from "../ui/Button";
import { Field } from "../ui/Field";
import { LatLonInput } from "../ui/LatLonInput";
import { Notice } from "../ui/Notice";
import { useEditor } from "./context";
import { change, remove } from "./edits";

interface Props {
  selection: Selection;
  place: Zone | Shelter;
  children: ReactNode;
}

export function PlaceDetails({ selection, place, children }: Props) {
  const { draft, canEdit, problems, setTool, show } = useEditor();
  const { geometry } = place;
  const isZone = selection.layer === "zones";
  const own = problems.filter((problem) => (isZone ? problem.zone : problem.shelter) === place.id);
  return (
    <div className="stack">
      {own.map(({ severity, message }, index) => (
        <Notice key={index} tone={severity}>
          {plainly(message)}
        </Notice>
      ))}
      <fieldset className="columns" disabled={!canEdit}>
        {children}
        {geometry.type === "Point" && (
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
        <Button icon={Crosshair} onClick={() => show(positionsOf(geometry))}>
          Show
        </Button>
        {canEdit && (
          <>
            {geometry.type === "Point" ? (
              <Button icon={Move} onClick={() => setTool("move")}>
                Move
              </Button>
            ) : (
              <Button icon={Spline} onClick={() => setTool("reshape")}>
                Reshape
              </Button>
            )}
            {isZone && geometry.type !== "Point" && (
              <Button icon={Scissors} onClick={() => setTool("split")}>
                Split
              </Button>
            )}
            <IconButton
              className="destructive"
              icon={Trash2}
              label={`Delete ${nameOf(place)}`}
              onClick={() => draft.apply(remove(selection))}
            />
          </>
        )}
      </div>
    </div>
  );
}
