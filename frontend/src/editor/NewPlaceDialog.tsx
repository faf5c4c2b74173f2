import { useState } from "react";
import type { Shelter, Zone } from "../api/types";
import { centreOf, type Place, pointAt } from "../geometry/shapes";
import { PEOPLE, ShelterFields } from "../registry/ShelterFields";
import { Dialog } from "../ui/Dialog";
import { openDialog } from "../ui/dialogs";
import { Field } from "../ui/Field";
import { RequiredNumber } from "../ui/inputs";
import { LatLonInput } from "../ui/LatLonInput";
import type { Editor } from "./context";
import { add, newShelter, newZone } from "./edits";

interface Props {
  editor: Editor;
  layer: "zones" | "shelters";
  /** Without it, the dialog asks for coordinates. */
  drawn?: Place;
  onClose: () => void;
}

function NewPlaceDialog({ editor: { draft, select }, layer, drawn, onClose }: Props) {
  const [place, setPlace] = useState<Zone | Shelter>(() =>
    (layer === "zones" ? newZone : newShelter)(draft.scenario, drawn ?? pointAt([0, 0])),
  );
  const [located, setLocated] = useState(false);
  const [name, setName] = useState("");
  const noun = layer === "zones" ? "zone" : "shelter";
  const run = () => {
    draft.apply(add(layer, [{ ...place, name: name.trim() || place.name }]));
    select({ layer, id: place.id });
    onClose();
  };
  return (
    <Dialog title={`New ${noun}`} action={{ label: `Add ${noun}`, run }} onClose={onClose}>
      {"kind" in place ? (
        <ShelterFields {...place} onChange={(changes) => setPlace({ ...place, ...changes })} />
      ) : (
        <Field
          label="People who have to leave"
          hint={`At ${draft.scenario.people_per_vehicle} people per vehicle, which you can change under Settings.`}
        >
          <RequiredNumber
            {...PEOPLE}
            value={place.people}
            onCommit={(people) => setPlace({ ...place, people })}
          />
        </Field>
      )}
      <Field label="Name">
        <input
          maxLength={500}
          autoComplete="off"
          placeholder={place.name}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
      {!drawn && (
        <Field label="Latitude, longitude">
          <LatLonInput
            required
            value={located ? centreOf(place.geometry) : null}
            onCommit={(position) => {
              setPlace({ ...place, geometry: pointAt(position) });
              setLocated(true);
            }}
          />
        </Field>
      )}
    </Dialog>
  );
}

export function askForPlace(editor: Editor, layer: Props["layer"], drawn?: Place): void {
  openDialog((close) => (
    <NewPlaceDialog editor={editor} layer={layer} drawn={drawn} onClose={close} />
  ));
}
