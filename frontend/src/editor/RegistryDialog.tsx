import { Library } from "lucide-react";
import { useState } from "react";
import { usePaged } from "../api/cache";
import { api } from "../api/client";
import type { Schemas, Shelter } from "../api/types";
import { countOf, formatDistance, KM_PER_MILE } from "../format/quantities";
import { useUnits } from "../preferences/preferences";
import { capacityText } from "../registry/ShelterFields";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Check, Field } from "../ui/Field";
import { RequiredNumber } from "../ui/inputs";
import { PagedTable } from "../ui/PagedTable";
import { Empty } from "../ui/states";
import type { Draft } from "./draft";

type Nearby = Schemas["NearbyShelter"];

/** With the id that the API gives such copies, so that picking one again refreshes it. */
function asShelter(nearby: Nearby): Shelter {
  const { id, name, geometry, capacity, kind, pet_friendly, accessible } = nearby;
  return {
    id: `registry-${id}`,
    name,
    geometry,
    capacity,
    kind,
    pet_friendly,
    accessible,
    edge: null,
  };
}

export function RegistryDialog({ draft, onClose }: { draft: Draft; onClose: () => void }) {
  const units = useUnits();
  const [unit, unitM] = units === "miles" ? ["miles", KM_PER_MILE * 1000] : ["km", 1000];
  const [withinM, setWithinM] = useState(25 * unitM);
  const [picked, setPicked] = useState<Nearby[]>([]);
  const paged = usePaged(["registry", draft.id, withinM], async (page) => {
    await draft.save();
    return api("get", "/scenarios/{scenario_id}/registry-shelters", {
      path: { scenario_id: draft.id },
      query: { ...page, within_m: withinM },
    });
  });
  const pick = (shelters: Nearby[], wanted: boolean) =>
    setPicked([
      ...picked.filter(({ id }) => !shelters.some((other) => other.id === id)),
      ...(wanted ? shelters : []),
    ]);
  const run = () => {
    draft.apply((before) => {
      const all = [...before.shelters, ...picked.map(asShelter)];
      return {
        ...before,
        shelters: [...new Map(all.map((shelter) => [shelter.id, shelter])).values()],
      };
    });
    onClose();
  };
  return (
    <Dialog
      wide
      title="Shelters from the registry"
      action={{ label: `Add ${countOf(picked.length, "shelter")}`, run, disabled: !picked.length }}
      onClose={onClose}
    >
      <div className="row spread">
        <Field label={`Within (${unit})`}>
          <RequiredNumber max={300} scale={unitM} value={withinM} onCommit={setWithinM} />
        </Field>
        <Button
          disabled={!paged.pager.total}
          onClick={() => pick(paged.query.data?.items ?? [], true)}
        >
          Select all shown
        </Button>
      </div>
      <PagedTable
        paged={paged}
        label="Registry shelters nearby"
        headings={["Shelter", "#Capacity", "#Distance"]}
        empty={
          <Empty icon={Library} title="None this near">
            Widen the distance, or add shelters on the Shelter registry page.
          </Empty>
        }
      >
        {(shelter) => (
          <tr key={shelter.id}>
            <td>
              <Check
                checked={picked.some(({ id }) => id === shelter.id)}
                onChange={(wanted) => pick([shelter], wanted)}
              >
                {shelter.name || "Unnamed shelter"}
                {draft.scenario.shelters.some(({ id }) => id === asShelter(shelter).id) && (
                  <span className="badge">In the scenario</span>
                )}
              </Check>
            </td>
            <td className="number">{capacityText(shelter)}</td>
            <td className="number">{formatDistance(shelter.distance_m, units)}</td>
          </tr>
        )}
      </PagedTable>
    </Dialog>
  );
}
