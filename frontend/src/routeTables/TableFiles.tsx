import { X } from "lucide-react";
import { useSession } from "../accounts/session";
import { FileButton } from "../imports/FileButton";
import { checkSize } from "../imports/files";
import { IconButton } from "../ui/Button";
import { Field } from "../ui/Field";
import { TextInput } from "../ui/inputs";
import { useStore } from "../ui/store";
import { toastError } from "../ui/toast";
import { changeWork, type Part, work } from "./work";

const PARTS: Record<Part, { title: string; hint: string; fields: Record<string, string> }> = {
  routes: {
    title: "Routes",
    hint: "shelter, length_km or length_mi; optionally zone, capacity_vph, corridor",
    fields: {
      shelter: "Shelter",
      length_km: "Length (km)",
      length_mi: "Length (mi)",
      zone: "Zone",
    },
  },
  shelters: {
    title: "Shelters",
    hint: "id or name, capacity; optionally kind, pet_friendly, accessible",
    fields: { id: "Identifier", name: "Name", capacity: "Capacity", kind: "Kind" },
  },
  households: {
    title: "Households",
    hint: "people; optionally count, zone, driver_age, special_needs",
    fields: { people: "People", count: "Households like this", zone: "Zone" },
  },
  zones: {
    title: "Or zone totals",
    hint: "id, people; optionally older_share, disability_share",
    fields: { id: "Identifier", people: "People", households: "Households" },
  },
};

function PartFile({ part }: { part: Part }) {
  const { files, columns } = useStore(work);
  const { limits } = useSession().settings;
  const { title, hint, fields } = PARTS[part];
  const { [part]: file, ...others } = files;
  const choose = (chosen: File) => {
    try {
      changeWork({ files: { ...files, [part]: checkSize(chosen, limits) } });
    } catch (error) {
      toastError(error);
    }
  };
  const name = (field: string, header: string) =>
    changeWork({ columns: { ...columns, [part]: { ...columns[part], [field]: header.trim() } } });
  return (
    <div className="well stack tight" role="group" aria-label={title}>
      <h2>{title}</h2>
      <p className="soft small">Columns: {hint}.</p>
      <div className="row">
        <FileButton aria-label={`Choose a file of ${part}`} onFile={choose}>
          Choose a file
        </FileButton>
        {file && (
          <IconButton
            icon={X}
            label={`Remove ${file.name}`}
            onClick={() => changeWork({ files: others })}
          />
        )}
      </div>
      <strong className="address">{file?.name}</strong>
      {file && (
        <details>
          <summary className="small">My columns have other names</summary>
          <div className="stack tight">
            {Object.entries(fields).map(([field, label]) => (
              <Field key={field} label={label}>
                <TextInput
                  placeholder="Detect"
                  value={columns[part]?.[field] ?? ""}
                  onCommit={(header) => name(field, header)}
                />
              </Field>
            ))}
          </div>
        </details>
      )}
    </div>
  );
}

export function TableFiles() {
  return (
    <div className="columns table-files">
      {(Object.keys(PARTS) as Part[]).map((part) => (
        <PartFile key={part} part={part} />
      ))}
    </div>
  );
}
