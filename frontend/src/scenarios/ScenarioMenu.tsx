import { Copy, Download, Trash2 } from "lucide-react";
import { navigate } from "wouter/use-browser-location";
import { useSession } from "../accounts/session";
import { refresh } from "../api/cache";
import { api, apiUrl } from "../api/client";
import { Button } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { Menu } from "../ui/Menu";
import { toast, toastError } from "../ui/toast";

export const UNTITLED = "Untitled scenario";

export async function duplicateScenario(scenario_id: string, revision?: number): Promise<void> {
  const copy = await api("post", "/scenarios/{scenario_id}/duplicate", {
    path: { scenario_id },
    body: { revision },
  });
  navigate(`/scenarios/${copy.id}`);
  toast("You are now working on the copy.");
}

interface Props {
  id: string;
  name: string;
  /** Saves what is being edited, so that a copy or an export holds it. */
  save?: () => Promise<unknown>;
}

export function ScenarioMenu({ id, name, save = () => Promise.resolve() }: Props) {
  const { canEdit } = useSession();
  const path = { scenario_id: id };
  const saved = (then: () => unknown) => () => void save().then(then).catch(toastError);
  const download = () =>
    Object.assign(document.createElement("a"), {
      href: apiUrl("/scenarios/{scenario_id}/export", { path }),
      download: "",
    }).click();
  const remove = async () => {
    await api("delete", "/scenarios/{scenario_id}", { path });
    navigate("/scenarios");
    await refresh("scenarios");
  };
  const confirmRemoval = () =>
    openDialog((close) => (
      <Confirm title={`Delete ${name}?`} label="Delete" act={remove} onClose={close}>
        <p>Its history and all its runs go with it. This cannot be undone.</p>
      </Confirm>
    ));
  return (
    <Menu label={`Actions for ${name}`}>
      {canEdit && (
        <Button icon={Copy} onClick={saved(() => duplicateScenario(id))}>
          Duplicate
        </Button>
      )}
      <Button icon={Download} onClick={saved(download)}>
        Export as a zip
      </Button>
      {canEdit && (
        <Button icon={Trash2} className="destructive" onClick={confirmRemoval}>
          Delete
        </Button>
      )}
    </Menu>
  );
}
