import type { Item } from "../api/types";
import { MINUTES } from "../departures/CurveFields";
import { useEditor } from "../editor/context";
import { freshName } from "../editor/edits";
import type { FieldsProps, Form } from "../editor/form";
import { PlaceSelect } from "../editor/PlaceSelect";
import { centreOf, type Line, nearestTo, pointAt } from "../geometry/shapes";
import { Check, Field } from "../ui/Field";
import { OptionalNumber, RequiredNumber } from "../ui/inputs";

export function ContraflowFields({ item, set }: FieldsProps<Item<"contraflow">>) {
  return (
    <>
      <Field label="Lanes open after (min)">
        <RequiredNumber
          {...MINUTES}
          value={item.setup_s}
          onCommit={(setup_s) => set({ setup_s })}
        />
      </Field>
      <div className="whole">
        <Check
          checked={item.keep_inbound_lane}
          onChange={(keep_inbound_lane) => set({ keep_inbound_lane })}
        >
          Keep one inbound lane for responders
        </Check>
      </div>
    </>
  );
}

export function RouteFields({ item, set }: FieldsProps<Item<"routes">>) {
  const { zones, shelters } = useEditor().scenario;
  return (
    <>
      <Field label="From zone">
        <PlaceSelect
          required
          places={zones}
          none="Choose a zone"
          value={item.zone}
          onChange={(zone) => zone && set({ zone })}
        />
      </Field>
      <Field label="To shelter">
        <PlaceSelect
          places={shelters}
          none="Nearest its end"
          value={item.shelter}
          onChange={(shelter) => set({ shelter })}
        />
      </Field>
      <Field label="Share of the zone (%)">
        <OptionalNumber
          min={1}
          max={100}
          scale={0.01}
          placeholder="Best share"
          value={item.share}
          onCommit={(share) => set({ share })}
        />
      </Field>
    </>
  );
}

export const OFFICER: Form<"officer_posts"> = {
  create: ({ officer_posts }, geometry) => ({
    ...freshName(officer_posts, "Officer"),
    geometry: pointAt(centreOf(geometry)),
  }),
};

export const CONTRAFLOW: Form<"contraflow"> = {
  create: ({ contraflow }, geometry) => ({
    ...freshName(contraflow, "Contraflow"),
    geometry: geometry as Line,
    setup_s: 1800,
    keep_inbound_lane: false,
  }),
  Fields: ContraflowFields,
};

export const ROUTE: Form<"routes"> = {
  create: ({ routes, zones }, drawn) => {
    const geometry = drawn as Line;
    const zone = nearestTo(geometry.coordinates[0] ?? [0, 0], zones)?.id ?? "";
    return { ...freshName(routes, "Route"), geometry, zone, shelter: null, share: null };
  },
  Fields: RouteFields,
};
