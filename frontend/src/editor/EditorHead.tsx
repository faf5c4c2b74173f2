import { History, Radio } from "lucide-react";
import { Link } from "wouter";
import { ScenarioMenu, UNTITLED } from "../scenarios/ScenarioMenu";
import { BackLink, Title } from "../shell/Page";
import { TextInput } from "../ui/inputs";
import { useStore } from "../ui/store";
import { useEditor } from "./context";
import { SaveFailure } from "./SaveFailure";

export function EditorHead({ isLive }: { isLive: boolean }) {
  const { draft, scenario, canEdit } = useEditor();
  const { error, present, saved } = useStore(draft);
  const name = scenario.name || UNTITLED;
  return (
    <div className="head">
      <Title>{name}</Title>
      <div className="row">
        <div className="grow">
          <BackLink href="/scenarios">Scenarios</BackLink>
        </div>
        {canEdit && (
          <span role="status" className={error ? "danger-text small" : "soft small"}>
            {error ? "Not saved" : present === saved ? "Saved" : "Saving…"}
          </span>
        )}
        <Link className={isLive ? "button on-air" : "button quiet"} href={`/live/${draft.id}`}>
          <Radio aria-hidden />
          {isLive ? "Live now" : "Live"}
        </Link>
        <Link
          className="button quiet icon"
          href={`/scenarios/${draft.id}/history`}
          aria-label="History"
          title="History"
        >
          <History aria-hidden />
        </Link>
        <ScenarioMenu id={draft.id} name={name} save={draft.save} />
      </div>
      <h1 className={canEdit ? "visually-hidden" : ""}>{name}</h1>
      {canEdit && (
        <TextInput
          className="title-input"
          aria-label="Scenario name"
          placeholder={UNTITLED}
          value={scenario.name}
          onCommit={(name) => draft.apply((before) => ({ ...before, name }))}
        />
      )}
      <SaveFailure draft={draft} />
    </div>
  );
}
