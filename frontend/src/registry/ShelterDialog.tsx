import { useState } from "react";
import { refresh } from "../api/cache";
import { api } from "../api/client";
import type { Schemas } from "../api/types";
import { centreOf, type Place, pointAt } from "../geometry/shapes";
import { Confirm } from "../ui/Confirm";
import { Field } from "../ui/Field";
import { LatLonInput } from "../ui/LatLonInput";
import { ShelterFields } from "./ShelterFields";

interface Props {
  /** Absent for a new shelter. */
  shelter?: Schemas["RegisteredShelter"];
  onClose: () => void;
}

export function ShelterDialog({ shelter, onClose }: Props) {
  const { name = "", capacity = null, kind = "general", notes = "" } = shelter ?? {};
  const [values, setValues] = useState<Omit<Schemas["NewRegisteredShelter"], "geometry">>({
    name,
    capacity,
    kind,
    notes,
    pet_friendly: shelter?.pet_friendly ?? false,
    accessible: shelter?.accessible ?? false,
  });
  const [geometry, setGeometry] = useState<Place | undefined>(shelter?.geometry);
  const set = (changes: Partial<typeof values>) => setValues({ ...values, ...changes });
  const save = async () => {
    const body = { ...values, geometry };
    const request = shelter
      ? api("put", "/registry/shelters/{shelter_id}", {
          path: { shelter_id: shelter.id },
          body: { ...body, base_revision: shelter.revision },
        })
      : api("post", "/registry/shelters", { body });
    // After a conflict too, so that opening the shelter again shows the other version.
    await request.finally(() => refresh("registry"));
  };
  return (
    <Confirm
      title={shelter ? "Edit shelter" : "Add a shelter"}
      label="Save"
      act={save}
      onClose={onClose}
    >
      <Field label="Name">
        <input
          required
          maxLength={500}
          value={values.name}
          onChange={(event) => set({ name: event.target.value })}
        />
      </Field>
      <ShelterFields {...values} onChange={set} />
      <Field label="Latitude, longitude">
        <LatLonInput
          required
          value={geometry ? centreOf(geometry) : null}
          onCommit={(position) => setGeometry(pointAt(position))}
        />
      </Field>
      <Field label="Notes">
        <input
          maxLength={5000}
          placeholder="Such as who holds the keys"
          value={values.notes}
          onChange={(event) => set({ notes: event.target.value })}
        />
      </Field>
    </Confirm>
  );
}
