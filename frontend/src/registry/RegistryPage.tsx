import { Library, Pencil, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import { useSession } from "../accounts/session";
import { refresh, usePaged } from "../api/cache";
import { api } from "../api/client";
import type { Schemas } from "../api/types";
import { formatCount, formatMoment } from "../format/quantities";
import { FileButton } from "../imports/FileButton";
import { useFileDrop } from "../imports/FileDrop";
import { LAYER_FORMATS } from "../imports/files";
import { LayerDialog } from "../imports/LayerDialog";
import { Page } from "../shell/Page";
import { Button, IconButton } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { PagedTable } from "../ui/PagedTable";
import { Empty } from "../ui/states";
import { toast } from "../ui/toast";
import { ShelterDialog } from "./ShelterDialog";
import { capacityText, KINDS } from "./ShelterFields";

type Registered = Schemas["RegisteredShelter"];

const edit = (shelter?: Registered) =>
  openDialog((close) => <ShelterDialog shelter={shelter} onClose={close} />);

function remove({ id, name }: Registered) {
  const act = async () => {
    await api("delete", "/registry/shelters/{shelter_id}", { path: { shelter_id: id } });
    await refresh("registry");
  };
  openDialog((close) => (
    <Confirm title={`Delete ${name}?`} label="Delete" act={act} onClose={close}>
      <p>Scenarios that use this shelter keep their copy of it.</p>
    </Confirm>
  ));
}

function importFile(file: File) {
  const onImport = async (options: string) => {
    const { added, updated, unchanged } = await api("post", "/registry/import", {
      form: { file, options },
    });
    await refresh("registry");
    toast(
      `${formatCount(added)} added, ${formatCount(updated)} updated, ${formatCount(unchanged)} unchanged.`,
    );
  };
  openDialog((close) => (
    <LayerDialog file={file} kind="shelters" onImport={onImport} onClose={close} />
  ));
}

export function RegistryPage() {
  const { canEdit } = useSession();
  const [name, setName] = useState("");
  const paged = usePaged(["registry", name], (query) =>
    api("get", "/registry/shelters", { query: { ...query, name } }),
  );
  useFileDrop({ hint: "Drop a file of shelters to add them to the registry", onFile: importFile });
  return (
    <Page
      title="Shelter registry"
      intro="Your agency's shelters, kept once for every scenario to draw from."
      actions={
        canEdit && (
          <>
            <FileButton onFile={importFile}>Import</FileButton>
            <Button icon={Plus} className="primary" onClick={() => edit()}>
              Add a shelter
            </Button>
          </>
        )
      }
    >
      <div className="stack">
        {(name || paged.pager.total > 0 || paged.query.isPlaceholderData) && (
          <input
            type="search"
            aria-label="Find shelters"
            placeholder="Find by name"
            maxLength={500}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
        )}
        <PagedTable
          paged={paged}
          label="Registered shelters"
          headings={["Name", "Kind", "#Capacity", "Changed", "_Actions"]}
          empty={
            <Empty
              icon={Library}
              title={name ? "No shelter has that name" : "The registry is empty"}
            >
              {name
                ? "Try a shorter part of the name."
                : `A planner can drop the agency's list here, as ${LAYER_FORMATS}.`}
            </Empty>
          }
        >
          {(shelter) => (
            <tr key={shelter.id}>
              <th scope="row">
                <strong>{shelter.name || "Unnamed shelter"}</strong>
                <p className="soft small">{shelter.notes}</p>
              </th>
              <td>{KINDS[shelter.kind]}</td>
              <td className="number">{capacityText(shelter)}</td>
              <td className="soft">{formatMoment(shelter.updated_at)}</td>
              <td className="number">
                {canEdit && (
                  <>
                    <IconButton
                      icon={Pencil}
                      label={`Edit ${shelter.name}`}
                      onClick={() => edit(shelter)}
                    />
                    <IconButton
                      icon={Trash2}
                      label={`Delete ${shelter.name}`}
                      onClick={() => remove(shelter)}
                    />
                  </>
                )}
              </td>
            </tr>
          )}
        </PagedTable>
      </div>
    </Page>
  );
}
